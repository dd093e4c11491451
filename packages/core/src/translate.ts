import { currentLocale, type Setting, settings, type TranslateContext } from './settings.js';

type Placeholders = TranslateContext['values'];

/** Whose label is wanted, and in which locale. */
export interface LabelScope {
  readonly model?: string | undefined;
  readonly attribute?: string | undefined;
  readonly locale?: Setting<string> | undefined;
}

function lookUp(path: string[], own: Setting<string> | undefined, values: Placeholders): string | undefined {
  const key = path.join('.');
  const subtags = (currentLocale(own) ?? 'en').split('-');
  for (; subtags.length > 0; subtags.pop()) {
    const text = settings.translate?.(key, { locale: subtags.join('-'), path, values });
    // Many libraries answer a miss with the key, alone or inside a notice.
    if (typeof text === 'string' && text && !text.includes(key)) return text;
  }
  return undefined;
}

/**
 * The translation of `labels.<model>.<attribute>.<key>`, else of `labels.<attribute>.<key>`, else
 * `undefined`. Call it each time a label is read: the locale can differ from call to call.
 */
export function translateLabel(key: string, scope: LabelScope): string | undefined {
  if (!settings.translate) return undefined;
  const { model, attribute, locale } = scope;
  if (!attribute) return undefined;
  return (
    (model ? lookUp(['labels', model, attribute, key], locale, {}) : undefined) ??
    lookUp(['labels', attribute, key], locale, {})
  );
}

export function interpolate(template: string, values: Placeholders): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/**
 * The translation of `errors.<id>`, else the English `template` with its `{placeholders}` filled.
 *
 * @example translateMessage('too-long', 'is longer than {limit} characters', { limit: 200 })
 */
export function translateMessage(
  id: string,
  template: string,
  values: Placeholders = {},
  locale?: Setting<string>,
): string {
  return lookUp(['errors', ...id.split('.')], locale, values) ?? interpolate(template, values);
}
