import { radios } from '@x/symbolize/forms';
import { texts } from '../i18n.js';
import type { Refused } from '../routes/validate.js';
import type { User, UserModel } from '../store.js';
import { fieldsOf } from './field.js';
import { Layout } from './layout.js';
import { action } from './link.js';

interface Props {
  model: UserModel;
  user?: User | undefined;
  refused?: Refused;
}

export function UserForm({ model, user, refused }: Props) {
  const t = texts();
  const { Field, Helper, Summary, Text, aria, options } = fieldsOf(refused);
  const roles = radios(user ?? model, 'roles', {
    ...options('roles', t.roles),
    value: refused?.typed.getAll('roles'),
  });
  // A password is never sent back to the browser.
  const hint = refused?.typed.get('password') ? t.retypePassword : user ? t.keepPassword : t.passwordHint;

  const title = user ? t.editUser : t.newUser;
  return (
    <Layout title={title}>
      <div class="heading">
        <h1>{title}</h1>
      </div>
      <Summary />
      <form class="card form" method="post" action={action('')}>
        <Text name="name" label={t.name} value={user?.name} />
        <Helper field={roles} kind="pills wide" />
        <Field name="password" kind="wide" hint={<p>{hint}</p>}>
          <label for="password">{t.password}</label>
          <input
            id="password"
            name="password"
            type="password"
            autocomplete="new-password"
            {...aria('password')}
          />
        </Field>
        <div class="actions wide">
          <button type="submit" class="button primary">
            {t.save}
          </button>
          <a class="button" href="/users">
            {t.cancel}
          </a>
        </div>
      </form>
    </Layout>
  );
}
