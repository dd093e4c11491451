import { raw } from 'hono/html';
import type { PropsWithChildren } from 'hono/jsx';
import { texts } from '../i18n.js';
import type { Flash } from '../routes/flash.js';
import { Locale, nobody, Orm, visit } from '../visit.js';
import { link } from './link.js';
import { MacroPanel } from './macro-panel.js';
import { SqlPanel } from './sql-panel.js';

const zones = [
  'UTC',
  'America/Los_Angeles',
  'America/New_York',
  'America/Sao_Paulo',
  'Europe/Lisbon',
  'Europe/Berlin',
  'Africa/Nairobi',
  'Asia/Tokyo',
  'Australia/Sydney',
  'Pacific/Auckland',
];

function Setting(props: PropsWithChildren<Record<'here' | 'name' | 'label' | 'button', string>>) {
  const { pathname, searchParams } = new URL(link(props.here), visit().url);
  return (
    <form class="setting" action={pathname}>
      {[...searchParams].map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <select name={props.name} aria-label={props.label}>
        {props.children}
      </select>
      <button type="submit">{props.button}</button>
    </form>
  );
}

function Switches({ here }: { here: string }) {
  const t = texts();
  const { orm, locale, zone, users, actor } = visit();
  return (
    <div class="switches">
      <nav class="segments orms" aria-label="ORM">
        {[...Orm].map(({ key, label }) => (
          <a href={link(here, { orm: key })} aria-current={key === orm ? 'true' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <nav class="segments" aria-label={t.language}>
        {[...Locale].map(({ key, label }) => (
          <a href={link(here, { locale: key })} lang={key} aria-current={key === locale ? 'true' : undefined}>
            {key.toUpperCase()}
            <span class="unseen"> {label}</span>
          </a>
        ))}
      </nav>
      <Setting here={here} name="zone" label={t.zone} button={t.setZone}>
        {[...new Set([...zones, zone])].map((name) => (
          <option value={name} selected={name === zone}>
            {name.replace(/.*\//, '').replaceAll('_', ' ')}
          </option>
        ))}
      </Setting>
      {users.length > 0 && (
        <Setting here={here} name="actor" label={t.actingAs} button={t.actAs}>
          <option value={nobody}>{t.nobody}</option>
          {users.map(({ id, name }) => (
            <option value={String(id)} selected={id === actor?.id}>
              {name}
            </option>
          ))}
        </Setting>
      )}
    </div>
  );
}

interface Props {
  title: string;
  /** Where the switches lead, if not to the request's own URL. */
  here?: string;
  flash?: Flash | undefined;
}

export function Layout({ title, here = '', flash, children }: PropsWithChildren<Props>) {
  const t = texts();
  const onUsers = visit().url.pathname.startsWith('/users');
  return (
    <>
      {raw('<!doctype html>')}
      <html lang={visit().locale}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>{`${title} · Tracker`}</title>
          <link rel="icon" href="/icon.svg" />
          <link rel="stylesheet" href="/style.css" />
          <script type="module" src="/preview.js" />
        </head>
        <body>
          <a class="skip" href="#main">
            {t.skip}
          </a>
          <header class="top">
            <span class="brand">
              <img src="/icon.svg" alt="" width="26" height="26" />
              Tracker
            </span>
            <nav class="sections" aria-label={t.sections}>
              <a href="/" aria-current={onUsers ? undefined : 'true'}>
                {t.projects}
              </a>
              <a href="/users" aria-current={onUsers ? 'true' : undefined}>
                {t.users}
              </a>
            </nav>
            <Switches here={here} />
          </header>
          <div class="columns">
            <main id="main">
              {flash && (
                <p class="notice" role="status">
                  {flash.notice}
                </p>
              )}
              {children}
            </main>
            <aside>
              <SqlPanel before={flash?.statements ?? []} />
              <MacroPanel name={onUsers ? 'userMacros' : 'projectMacros'} />
            </aside>
          </div>
        </body>
      </html>
    </>
  );
}
