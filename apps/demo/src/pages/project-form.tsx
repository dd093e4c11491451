import { parseTime } from '@x/stringify-time/natural';
import { checkbox, radios, select } from '@x/symbolize/forms';
import { texts } from '../i18n.js';
import type { Refused } from '../routes/validate.js';
import type { Project, ProjectModel, User } from '../store.js';
import { fieldsOf } from './field.js';
import { Layout } from './layout.js';
import { action } from './link.js';
import { longTime } from './time.js';

/** What an actor select submits to take a stamp away. */
export const clearStamp = 'clear';

interface Props {
  model: ProjectModel;
  project: Project | undefined;
  users: User[];
  refused?: Refused;
}

export function ProjectForm({ model, project, users, refused }: Props) {
  const t = texts();
  const { Field, Helper, Summary, Text, aria, options, typed } = fieldsOf(refused);
  const source = project ?? model;
  const choice = (name: string, label: string) => ({ ...options(name, label), value: typed(name) });
  const people = users.map(({ id, name }) => ({ value: String(id), label: name }));

  const due = typed('dueAtString') ?? project?.dueAtString ?? '';
  const read = parseTime(due);
  const preview = (
    <>
      <output for="dueAtString" data-url={action('/projects/preview')}>
        {read.ok && !refused?.errors.has('dueAtString') && longTime(read.date)}
      </output>
      <p>{t.dueHint}</p>
    </>
  );

  const title = project ? t.editProject : t.newProject;
  return (
    <Layout title={title}>
      <div class="heading">
        <h1>{title}</h1>
      </div>
      <Summary />
      <form class="card form" method="post" action={action('')}>
        <Text name="title" label={t.title} value={project?.title} />
        <Text name="summary" label={t.summary} value={project?.summary} />
        <Helper field={select(source, 'status', choice('status', t.status))} />
        <Helper field={select(source, 'kind', { ...choice('kind', t.kind), blank: t.none })} />
        <Helper field={radios(source, 'priority', choice('priority', t.priority))} kind="pills" />
        <Helper
          kind="check"
          field={checkbox(source, 'billable', {
            ...options('billable', t.billClient),
            value: refused?.typed.getAll('billable').includes('1'),
          })}
        />

        <Field name="dueAtString" kind="wide" hint={preview}>
          <label for="dueAtString">{t.due}</label>
          <input
            id="dueAtString"
            name="dueAtString"
            value={due}
            autocomplete="off"
            {...aria('dueAtString')}
          />
        </Field>

        <fieldset class="stages wide">
          <legend>{t.stages}</legend>
          {model.stages.map(({ label, actorAttribute }) => {
            const isStamped = project?.[actorAttribute] != null;
            return (
              <Helper
                field={select(source, actorAttribute, {
                  ...choice(actorAttribute, t.stageBy(label)),
                  blank: !isStamped && t.notYet,
                  choices: isStamped ? [...people, { value: clearStamp, label: t.clearStamp }] : people,
                })}
              />
            );
          })}
        </fieldset>

        <div class="actions wide">
          <button type="submit" class="button primary">
            {t.save}
          </button>
          <a class="button" href={project ? `/projects/${project.id}` : '/'}>
            {t.cancel}
          </a>
        </div>
      </form>
    </Layout>
  );
}
