import { type CheckedTable, clause, isOurs } from './check-statements.js';

// Quoted text and comments are single tokens, so that a bracket or a comma inside one counts for nothing.
const token =
  /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|[(),]/g;

/** Where the list of a CREATE TABLE opens, where its items part, and where it closes. */
function bordersOf(definition: string): number[] | undefined {
  const borders: number[] = [];
  let depth = 0;
  for (const { 0: text, index } of definition.matchAll(token)) {
    if (text === '(') depth++;
    if (depth === 1 && '(,)'.includes(text)) borders.push(index);
    if (text === ')' && --depth === 0) return borders;
  }
  return undefined;
}

/** Whether an item of the list is one of our constraints and nothing else. SQLite needs no comma between two. */
function isOurCheck(table: CheckedTable, item: string): boolean {
  const name = /^\s*CONSTRAINT\s+["`]?(\w+)["`]?\s+CHECK\s*\(/i.exec(item)?.[1];
  const end = bordersOf(item)?.at(-1);
  return name !== undefined && isOurs(table, name) && end !== undefined && item.slice(end + 1).trim() === '';
}

/** A stored CREATE TABLE with today's constraints in place of outdated ones, or `undefined` for any other text. */
export function withChecks(table: CheckedTable, definition: string): string | undefined {
  const borders = /^CREATE TABLE\b/i.test(definition) ? bordersOf(definition) : undefined;
  if (!borders) return undefined;
  const items = borders.slice(1).map((end, index) => definition.slice((borders[index] as number) + 1, end));
  const kept = items.filter((item) => !isOurCheck(table, item));
  const checks = table.checks.map((check) => ` ${clause(check, 'sqlite')}`);
  const list = [...kept, ...checks].join(',');
  return definition.slice(0, (borders[0] as number) + 1) + list + definition.slice(borders.at(-1));
}
