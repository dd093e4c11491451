/** The timed targets that the docs list as missed, by suite and work, each with the figure above which it fails the run. */
const ceilings: Record<string, Record<string, number>> = {
  time: { "a mistyped zone's name": 2.6 },
  'daily-typeorm': {
    'create one record: CPU': 1.8,
    'edit one attribute and save: CPU': 1.5,
    'send 100 rows as JSON: CPU': 1.6,
  },
  'daily-sequelize': {
    'create one record: CPU': 1.65,
    'edit one attribute and save: CPU': 1.75,
    'send 100 rows as JSON: CPU': 1.45,
  },
  'daily-drizzle': {
    'create one record: CPU': 1.65,
    'edit one attribute and save: CPU': 2.2,
    'send 100 rows as JSON: CPU': 1.3,
  },
  'load-typeorm': { 'load 100,000 rows: wall': 1.75 },
  'load-drizzle': { 'load 100,000 rows: wall': 1.45 },
  'insert-typeorm': { 'insert 10,000 rows': 1.5 },
  'insert-sequelize': { 'insert 10,000 rows': 1.5 },
};

export function ceilingOf(suite: string, work: string): number | undefined {
  return Object.entries(ceilings[suite] ?? {}).find(([start]) => work.startsWith(start))?.[1];
}
