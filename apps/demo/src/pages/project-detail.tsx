import { texts } from '../i18n.js';
import type { Flash } from '../routes/flash.js';
import type { InvoiceEntry, Project, ProjectModel, User } from '../store.js';
import { visit } from '../visit.js';
import { InvoiceCard } from './invoice-card.js';
import { Layout } from './layout.js';
import { action } from './link.js';
import { longTime, shortTime } from './time.js';

interface Props {
  model: ProjectModel;
  project: Project;
  users: User[];
  history: InvoiceEntry[];
  /** The note of an event that was refused. */
  note?: string | undefined;
  flash?: Flash | undefined;
  problem?: string;
}

function Timeline({ model, project, users }: Pick<Props, 'model' | 'project' | 'users'>) {
  const { stamps } = project;
  const open = model.stages.filter(({ stage }) => !stamps.some((stamp) => stamp.stage === stage));
  return (
    <ol class="timeline">
      {stamps.map(({ label, actorId, at }) => (
        <li class="on">
          <b>{label}</b> <span>{users.find(({ id }) => id === actorId)?.name}</span>{' '}
          {at && <time datetime={at.toISOString()}>{shortTime(at)}</time>}
        </li>
      ))}
      {open.map(({ label }) => (
        <li>
          <b>{label}</b> <span>{texts().notYet}</span>
        </li>
      ))}
    </ol>
  );
}

export function ProjectDetail({ model, project, users, history, note = '', flash, problem }: Props) {
  const t = texts();
  const path = `/projects/${project.id}`;
  const facts = [
    [t.kind, project.kindLabel ?? t.none],
    [t.priority, project.priorityLabel],
    [t.billing, project.billableLabel],
    [t.due, project.dueAt ? longTime(project.dueAt) : t.noDate],
  ];

  return (
    <Layout title={project.title} here={path} flash={flash}>
      {problem && (
        <p class="notice problem" role="alert">
          {problem}
        </p>
      )}
      <div class="heading">
        <div>
          <span class={`badge ${project.status}`}>{project.statusLabel}</span>
          <h1>{project.title}</h1>
          {project.summary && <p>{project.summary}</p>}
        </div>
        <a class="button" href={`${path}/edit`}>
          {t.edit}
        </a>
      </div>

      <div class="halves">
        <section class="card padded">
          <h2>{t.details}</h2>
          <dl>
            {facts.map(([name, value]) => (
              <div>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <form class="tail" method="post" action={action(`${path}/status`)}>
            <fieldset class="actions">
              <legend>{t.moveTo}</legend>
              {model.enums.status.options({ except: [project.status] }).map(({ value, label }) => (
                <button type="submit" class={`badge ${value}`} name="status" value={value}>
                  {label}
                </button>
              ))}
            </fieldset>
          </form>
        </section>

        <section class="card padded">
          <h2>{t.timeline}</h2>
          <Timeline model={model} project={project} users={users} />
          {!project.isApproved && (
            <form class="tail approve" method="post" action={action(`${path}/approve`)}>
              <div class="field">
                <label for="approvedById">{t.approveAs}</label>
                <select id="approvedById" name="approvedById">
                  {users.map(({ id, name }) => (
                    <option value={String(id)} selected={id === visit().actor?.id}>
                      {name}
                    </option>
                  ))}
                </select>
              </div>
              <button type="submit" class="button primary">
                {t.approve}
              </button>
              <p class="note">{t.approveHint}</p>
            </form>
          )}
        </section>
      </div>
      <InvoiceCard project={project} history={history} note={note} />
    </Layout>
  );
}
