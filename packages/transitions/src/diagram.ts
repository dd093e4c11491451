import type { Declared } from './read-events.js';

const keywords = /^(state|note|end|default|class|style|direction|as|scale|click|href|hide|acc[td])/i;

// Mermaid reads `#58;` as a colon.
function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{N}_ ]|(?<=direction) /giu, (mark) => `#${mark.codePointAt(0)};`);
}

/** A machine as a Mermaid state diagram. */
export function diagram(states: readonly string[], initial: unknown, events: readonly Declared[]): string {
  const idOf = (state: string): string =>
    /^[a-z]\w*$/i.test(state) && !keywords.test(state) ? state : `_${states.indexOf(state)}`;
  return [
    'stateDiagram-v2',
    ...states.map((state) => (idOf(state) === state ? state : `state "${escaped(state)}" as ${idOf(state)}`)),
    ...(typeof initial === 'string' ? [`[*] --> ${idOf(initial)}`] : []),
    ...events.flatMap(({ event, from, to }) =>
      from.map((state) => `${idOf(state)} --> ${idOf(to)}: ${escaped(event)}`),
    ),
  ].join('\n  ');
}
