import type { MacroInput, MacroModel, ParseContext, ParsedInput, Values } from '@x/core';
import { fold } from '../locale/fold.js';
import { LIMIT } from '../read-text.js';
import { momentOfNumbers, numbersOf, spellNumbers } from './read-parts.js';
import type { Parsed, TimeField } from './time-field.js';

/** What the form may have been showing: the value now, and the one that was loaded. */
function shownValues(attribute: string, { model, record }: ParseContext): unknown[] {
  return record
    ? [record[attribute], model.original(record, attribute)].filter((value) => value != null)
    : [];
}

function changesOf(attribute: string, parsed: Parsed): ParsedInput {
  return 'issue' in parsed ? parsed : { changes: { [attribute]: parsed.value } };
}

// Showing '' for a time that exists but was not selected would make the form clear it.
function isUnselected(record: Values, attribute: string, model: MacroModel): boolean {
  return record[attribute] === undefined && !!model.identify(record)?.some((id) => id != null);
}

/** `dueAtString`. */
export function textInput(attribute: string, field: TimeField): MacroInput {
  const name = `${attribute}String`;
  return {
    name,
    writes: [attribute],
    jsonSchema: { type: 'string', maxLength: LIMIT },
    parse(input, parseContext) {
      const context = field.context();
      if (typeof input === 'string' && input.length <= LIMIT) {
        // The text has lost the milliseconds, and perhaps more, so the same text keeps the same value.
        const same = shownValues(attribute, parseContext).find(
          (value) => fold(field.show(value, context)) === fold(input),
        );
        if (same !== undefined) return { changes: { [attribute]: same } };
      }
      return changesOf(attribute, field.parse(input, false, context));
    },
    get(record, model) {
      const typed = model.rejected(record, name)?.input;
      if (typeof typed === 'string') return typed;
      return isUnselected(record, attribute, model)
        ? undefined
        : field.show(record[attribute], field.context());
    },
  };
}

const part = { anyOf: [{ type: 'integer' }, { type: 'string' }] };
const partsSchema = {
  type: 'object',
  properties: { year: part, month: part, day: part, hour: part, minute: part, second: part },
};

/** `dueAtParts`. */
export function partsInput(attribute: string, field: TimeField): MacroInput {
  const name = `${attribute}Parts`;
  return {
    name,
    writes: [attribute],
    jsonSchema: partsSchema,
    parse(input, parseContext) {
      const context = field.context();
      const numbers = numbersOf(input, context);
      // A stored year may be one that nobody could type.
      const isResent = (value: unknown): boolean => {
        const shown = Object.entries(field.storage.numbers(value, context));
        return shown.length > 0 && shown.every(([part, number]) => `${Object(input)[part]}` === `${number}`);
      };
      const resent = 'cause' in numbers ? shownValues(attribute, parseContext).find(isResent) : undefined;
      if (resent !== undefined) return { changes: { [attribute]: resent } };
      if ('cause' in numbers) return field.refuse(numbers, input, context);
      if (numbers.day === undefined) {
        // A zero or infinite date shows no parts either, and is kept.
        const isEmpty = (value: unknown): boolean => field.storage.numbers(value, context).day === undefined;
        return { changes: { [attribute]: shownValues(attribute, parseContext).find(isEmpty) ?? null } };
      }
      // A part that the form has no dropdown for keeps its value, as long as no other part changes.
      const sent = Object.keys(input as object) as (keyof typeof numbers)[];
      const same = shownValues(attribute, parseContext).find((value) => {
        const shown = field.storage.numbers(value, context);
        return sent.every((part) => shown[part] === numbers[part]);
      });
      if (same !== undefined) return { changes: { [attribute]: same } };
      const moment = momentOfNumbers(numbers, context);
      return changesOf(attribute, field.accept(moment, spellNumbers(numbers), context));
    },
    get(record, model) {
      const chosen = model.rejected(record, name)?.input;
      if (typeof chosen === 'object' && chosen !== null && !Array.isArray(chosen)) return chosen;
      if (isUnselected(record, attribute, model)) return undefined;
      return field.storage.numbers(record[attribute], field.context());
    },
  };
}
