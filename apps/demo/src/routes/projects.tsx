import { parseTime } from '@x/stringify-time/natural';
import { type Context, Hono } from 'hono';
import type { Env } from '../env.js';
import { parseFilter } from '../filter.js';
import { texts } from '../i18n.js';
import { clearStamp, ProjectForm } from '../pages/project-form.js';
import { ProjectList } from '../pages/project-list.js';
import { longTime } from '../pages/time.js';
import { projectTexts } from '../project-texts.js';
import type { Project } from '../store.js';
import { redirectWith, takeFlash } from './flash.js';
import { findProject, showProject } from './show-project.js';
import { validate } from './validate.js';

const pageSize = 8;
const fields = ['status', 'priority', 'kind', 'billable', 'dueAtString'] as const;

async function showForm(c: Context<Env>, project?: Project) {
  const { store } = c.var;
  return c.html(<ProjectForm model={store.Project} project={project} users={await store.listUsers()} />);
}

async function submitForm(c: Context<Env>, project?: Project) {
  const { store, body } = c.var;
  const actors = store.Project.stages.map((stage) => stage.actorAttribute);
  const schema = store.Project.schema(...fields, ...actors);

  // Blank leaves a stage as it is, so an old form cannot undo a newer approval. Only null clears it.
  const cleared = actors.filter((name) => body.get(name) === clearStamp).map((name) => [name, null]);
  const input = { ...Object.fromEntries(body), ...Object.fromEntries(cleared) };
  // An edit may leave the title out, which then stays.
  const { values, errors } = project
    ? validate(schema.for(project).and(projectTexts.partial()), input)
    : validate(schema.and(projectTexts), input);

  const users = await store.listUsers();
  for (const name of actors) {
    const id = validate(store.Project.schema(name), input).values?.[name];
    if (id != null && !users.some((user) => user.id === id)) errors.set(name, texts().unknownUser);
  }
  if (!values || errors.size > 0) {
    const refused = { typed: body, errors };
    return c.html(
      <ProjectForm model={store.Project} project={project} users={users} refused={refused} />,
      422,
    );
  }

  if (project) await store.changeProject(project, values);
  const { id } = project ?? (await store.createProject({ ...values, title: values.title as string }));
  return redirectWith(c, `/projects/${id}`, texts().saved);
}

const refuseAction = (c: Context<Env>, status: 409 | 422, problem: string) =>
  showProject(c, { status, problem });

export const projectRoutes = new Hono<Env>()
  .get('/', async (c) => {
    const { store } = c.var;
    const filter = parseFilter(store.Project, c.req.query());
    const counts = await store.countByStatus({ ...filter, status: undefined });
    const all = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const total = filter.status ? (counts.get(filter.status) ?? 0) : all;

    const pages = Math.max(1, Math.ceil(total / pageSize));
    const page = Math.min(Math.max(1, Math.trunc(Number(c.req.query('page'))) || 1), pages);
    const projects = await store.listProjects(filter, { limit: pageSize, offset: (page - 1) * pageSize });
    const [sendable, flash] = [await store.countSendable(), takeFlash(c)];
    return c.html(
      <ProjectList
        model={store.Project}
        {...{ projects, filter, counts, all, page, pages, sendable, flash }}
      />,
    );
  })
  .get('/projects', (c) => c.redirect(`/${new URL(c.req.url).search}`))

  .get('/projects/new', (c) => showForm(c))
  .post('/projects/new', (c) => submitForm(c))
  .get('/projects/:id/edit', async (c) => showForm(c, await findProject(c)))
  .post('/projects/:id/edit', async (c) => submitForm(c, await findProject(c)))

  .post('/projects/preview', (c) => {
    const { store, body } = c.var;
    const { errors } = validate(store.Project.schema('dueAtString'), body);
    const problem = errors.get('dueAtString');
    if (problem) return c.json({ ok: false, text: problem });
    const read = parseTime(body.get('dueAtString') ?? '');
    return c.json({ ok: true, text: read.ok ? longTime(read.date) : '' });
  })

  .get('/projects/:id', (c) => showProject(c))

  .post('/projects/:id/status', async (c) => {
    const { store, body } = c.var;
    const project = await findProject(c);
    const { values, errors } = validate(store.Project.schema('status'), { status: body.get('status') });
    if (!values) return refuseAction(c, 422, `${texts().status}: ${errors.get('status')}`);
    await store.changeProject(project, values);
    return redirectWith(c, `/projects/${project.id}`, texts().moved(project.statusLabel));
  })

  .post('/projects/:id/approve', async (c) => {
    const { store, body } = c.var;
    const project = await findProject(c);
    const id = validate(store.Project.schema('approvedById'), body).values?.approvedById;
    const approver = id == null ? null : await store.findUser(id);
    if (!approver) return refuseAction(c, 422, `${texts().approveAs}: ${texts().unknownUser}`);

    // The UPDATE's own condition decides. A check made here beforehand could lose a race.
    if (!(await store.approveProject(project, approver.id))) return refuseAction(c, 409, texts().tooLate);
    return redirectWith(c, `/projects/${project.id}`, texts().approvedBy(approver.name));
  });
