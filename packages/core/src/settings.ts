import { checkOptions } from './check-options.js';
import { DefinitionError } from './errors.js';

/** A fixed value, or a function that is asked at each use, so that a server can answer per request. */
export type Setting<T> = T | (() => T | undefined);

/** What a `Translate` function gets beside the key. */
export interface TranslateContext {
  readonly locale: string;
  /** The key's parts, for parts that hold a dot themselves. */
  readonly path: readonly string[];
  /** The values of a message's placeholders. */
  readonly values: Readonly<Record<string, string | number>>;
}

/** Looks up a key such as `labels.Project.status.draft`; gives `undefined` where there is no text. */
export type Translate = (key: string, context: TranslateContext) => string | undefined;

/** What `configure` takes. */
export interface Settings {
  /** A BCP 47 tag. With none, texts are English and `3/4/2026` is ambiguous. */
  locale?: Setting<string> | undefined;
  /** An IANA zone. The default is UTC. */
  zone?: Setting<string> | undefined;
  now?: (() => Date) | undefined;
  translate?: Translate | undefined;
  /** Gives whoever acts now: a record, an id, or nothing. It is asked when a write is called. */
  actor?: (() => unknown) | undefined;
}

// The ESM and CJS builds must see the same settings.
function sharedSettings(): Settings {
  // biome-ignore lint/suspicious/noAssignInExpressions: every bundle holds this, and it is the shortest form.
  return ((globalThis as object as Record<symbol, Settings>)[Symbol.for('@x/core.settings')] ??= {});
}

export const settings: Settings = /* @__PURE__ */ sharedSettings();

/** Changes the given settings for the whole process. `undefined` restores a default. */
export function configure(changes: Settings): void {
  checkOptions('configure', changes, ['locale', 'zone', 'now', 'translate', 'actor']);
  for (const [name, value] of Object.entries(changes)) {
    const takesText = name === 'locale' || name === 'zone';
    if (value === undefined || typeof value === 'function' || (takesText && typeof value === 'string'))
      continue;
    throw new DefinitionError(`configure: ${name} must be ${takesText ? 'text or ' : ''}a function`);
  }
  Object.assign(settings, changes);
}

function read(setting: Setting<string> | undefined): string | undefined {
  return (typeof setting === 'function' ? setting() : setting) || undefined;
}

/** The locale in force: `own` if given, else the configured one. Never the host's. */
export function currentLocale(own?: Setting<string>): string | undefined {
  const locale = read(own) ?? read(settings.locale);
  if (typeof locale !== 'string' && locale) throw new DefinitionError('locale must be a string');
  return locale?.replace(/_/g, '-');
}

/** The zone in force: `own` if given, else the configured one, else UTC. Never the host's. */
export function currentZone(own?: Setting<string>): string {
  return read(own) ?? read(settings.zone) ?? 'UTC';
}

/** The time by the configured clock. */
export function currentTime(): Date {
  return settings.now ? new Date(settings.now()) : new Date();
}
