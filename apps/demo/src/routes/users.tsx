import { type Context, Hono } from 'hono';
import type { Env } from '../env.js';
import { texts } from '../i18n.js';
import { Role } from '../macros.js';
import { UserForm } from '../pages/user-form.js';
import { UserList } from '../pages/user-list.js';
import type { User } from '../store.js';
import { findRecord } from './find-record.js';
import { redirectWith, takeFlash } from './flash.js';
import { validate } from './validate.js';

const findUser = (c: Context<Env>) => findRecord(c, c.var.store.findUser);

async function submitForm(c: Context<Env>, user?: User) {
  const { store, body } = c.var;
  const schema = store.User.schema('name', 'roles', 'password');
  const { values, errors } = validate(user ? schema.for(user) : schema, body);
  if (!values)
    return c.html(<UserForm model={store.User} user={user} refused={{ typed: body, errors }} />, 422);

  await (user ? store.changeUser(user, values) : store.createUser(values));
  return redirectWith(c, '/users', texts().saved);
}

export const userRoutes = new Hono<Env>()
  .get('/', async (c) => {
    const asked = c.req.query('role');
    const role = asked ? Role.parse(asked) : undefined;
    return c.html(<UserList users={await c.var.store.listUsers(role)} chosen={role} flash={takeFlash(c)} />);
  })
  .get('/new', (c) => c.html(<UserForm model={c.var.store.User} />))
  .post('/new', (c) => submitForm(c))
  .get('/:id/edit', async (c) => c.html(<UserForm model={c.var.store.User} user={await findUser(c)} />))
  .post('/:id/edit', async (c) => submitForm(c, await findUser(c)));
