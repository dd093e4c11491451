import { select } from '@x/symbolize/forms';
import { raw } from 'hono/html';
import { Approval, Billing, type Filter } from '../filter.js';
import { texts } from '../i18n.js';
import { Priority, Status } from '../macros.js';
import type { Flash } from '../routes/flash.js';
import type { Project, ProjectModel } from '../store.js';
import { Layout } from './layout.js';
import { action, link } from './link.js';
import { shortTime } from './time.js';

interface Props {
  model: ProjectModel;
  projects: Project[];
  filter: Filter;
  counts: ReadonlyMap<string, number>;
  all: number;
  page: number;
  pages: number;
  /** How many invoices may be sent, on any page. */
  sendable: number;
  flash: Flash | undefined;
}

function Row({ model, project }: { model: ProjectModel; project: Project }) {
  const stamped = project.stamps.map(({ stage }) => stage);
  const stageLabel = model.stages.find(({ stage }) => stage === project.currentStage)?.label;
  return (
    <tr>
      <th scope="row">
        <a href={`/projects/${project.id}`}>{project.title}</a>
        <small>
          {[project.kindLabel, project.billableLabel, !project.isUnbilled && project.invoiceLabel]
            .filter(Boolean)
            .join(' · ')}
          {project.isHighPriority && ' · '}
          {project.isHighPriority && <strong>{texts().highPriority}</strong>}
        </small>
      </th>
      <td>
        <span class={`badge ${project.status}`}>{project.statusLabel}</span>
      </td>
      <td>
        <span class="progress" aria-hidden="true">
          {model.stages.map(({ stage }) => (
            <span class={stamped.includes(stage) ? 'on' : undefined} />
          ))}
        </span>
        <small>{stageLabel ?? texts().notYet}</small>
      </td>
      <td>
        {project.dueAt && <time datetime={project.dueAt.toISOString()}>{shortTime(project.dueAt)}</time>}
      </td>
    </tr>
  );
}

export function ProjectList({ model, projects, filter, counts, all, page, pages, sendable, flash }: Props) {
  const t = texts();
  const tabs = [
    { key: undefined, label: t.all, count: all },
    ...[...Status].map(({ key, label }) => ({ key, label, count: counts.get(key) ?? 0 })),
  ];
  const selects = [
    select(model.enums.kind, 'kind', { label: t.kind, value: filter.kind, blank: t.any }),
    select(Priority, 'priority', { label: t.priority, value: filter.priority, blank: t.any }),
    select(Billing, 'billing', { label: t.billing, value: filter.billing, blank: t.any }),
    select(Approval, 'approval', { label: t.approval, value: filter.approval, blank: t.any }),
  ];

  return (
    <Layout title={t.projects} flash={flash}>
      <div class="heading">
        <h1>{t.projects}</h1>
        <form class="send-all" method="post" action={action('/invoices/send')}>
          <button type="submit" class="button" disabled={sendable === 0}>
            {t.sendAll(sendable)}
          </button>
        </form>
        <a class="button primary" href="/projects/new">
          {t.newProject}
        </a>
      </div>

      <nav class="counts" aria-label={t.status}>
        {tabs.map(({ key, label, count }) => (
          <a
            class={key}
            href={link('', { status: key, page: undefined })}
            aria-current={key === filter.status ? 'true' : undefined}
          >
            <span>{label}</span> <b>{count}</b>
          </a>
        ))}
      </nav>

      <section class="card">
        <form class="filters" action="/">
          {filter.status && <input type="hidden" name="status" value={filter.status} />}
          {selects.map(({ html }) => (
            <div class="field">{raw(html)}</div>
          ))}
          <button type="submit" class="button">
            {t.filter}
          </button>
        </form>

        {projects.length === 0 ? (
          <div class="empty">
            <p>{t.noProjects}</p>
            <a class="button" href="/">
              {t.allProjects}
            </a>
          </div>
        ) : (
          <table>
            <thead>
              <tr>
                {[t.project, t.status, t.stage, t.due].map((name) => (
                  <th scope="col">{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {projects.map((project) => (
                <Row model={model} project={project} />
              ))}
            </tbody>
          </table>
        )}

        {pages > 1 && (
          <nav class="pager" aria-label={t.pages}>
            <span>{t.pageOf(page, pages)}</span>
            {page > 1 && (
              <a class="button" rel="prev" href={link('', { page: page - 1 })}>
                {t.previous}
              </a>
            )}
            {page < pages && (
              <a class="button" rel="next" href={link('', { page: page + 1 })}>
                {t.next}
              </a>
            )}
          </nav>
        )}
      </section>
    </Layout>
  );
}
