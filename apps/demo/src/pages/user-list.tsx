import { texts } from '../i18n.js';
import { Role } from '../macros.js';
import type { Flash } from '../routes/flash.js';
import type { User } from '../store.js';
import { Layout } from './layout.js';
import { link } from './link.js';

interface Props {
  users: User[];
  chosen: string | undefined;
  flash: Flash | undefined;
}

export function UserList({ users, chosen, flash }: Props) {
  const t = texts();
  return (
    <Layout title={t.users} flash={flash}>
      <div class="heading">
        <h1>{t.users}</h1>
        <a class="button primary" href="/users/new">
          {t.newUser}
        </a>
      </div>
      <section class="card">
        <nav class="tabs" aria-label={t.roles}>
          {[{ value: undefined, label: t.all }, ...Role.options()].map(({ value, label }) => (
            <a href={link('', { role: value })} aria-current={value === chosen ? 'true' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        {users.length === 0 && <p class="empty">{t.noUsers}</p>}
        <ul class="users">
          {users.map((user) => (
            <li>
              <span class="avatar" aria-hidden="true">
                {user.initials}
              </span>
              <div>
                <a href={`/users/${user.id}/edit`}>{user.name}</a>
                <small>{user.passwordHash ? t.hasPassword : t.noPassword}</small>
              </div>
              <p class="actions">
                {user.rolesLabels.map((label) => (
                  <span class="tag">{label}</span>
                ))}
              </p>
            </li>
          ))}
        </ul>
      </section>
    </Layout>
  );
}
