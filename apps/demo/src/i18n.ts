import { configure, dictionary } from '@x/core';
import { de } from './locales/de.js';
import { en, type Texts } from './locales/en.js';
import { pt } from './locales/pt.js';
import { visit, visits } from './visit.js';

const locales = { en, pt, de };

/** Makes every label, message, date and actor follow the request that asks for it. */
export function configureMacros(): void {
  configure({
    locale: () => visits.getStore()?.locale,
    zone: () => visits.getStore()?.zone,
    actor: () => visits.getStore()?.actor?.id,
    translate: dictionary({ pt: pt.macros, de: de.macros }),
  });
}

/** The pages' own texts, in the request's language. */
export function texts(): Texts {
  return locales[visit().locale].pages;
}
