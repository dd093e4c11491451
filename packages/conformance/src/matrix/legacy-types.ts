import type { Dialect, Orm } from '../driver.js';

/** A column type of old schemas. */
export interface LegacyType {
  readonly sql: string;
  /** Values that other programs may have left in it, as SQL. */
  readonly old: readonly string[];
  /**
   * A letter for each subject where the model declares the type, a space, and one where it does not: `w` works,
   * `r` is refused at definition, and `a` is reported by the audit. The host's zone is not UTC.
   */
  readonly outcomes: string;
}

type Row = readonly [
  sql: string,
  old: readonly string[],
  outcomes: string,
  differing?: Partial<Record<Orm, string>>,
];

const numbers = ['0', '1', '3', '-1'];
const texts = ['1', '0', 'Y', 'N', 'y', 'f', '01', '1 ', '', 'post', 'POST', 'post ', 'recu', 'P'].map(
  (text) => `'${text}'`,
);
const times = ["'2026-05-06 10:00:00'", "'2026-05-06 10:00:00.123456'"];
const endless = ["'infinity'", "'-infinity'", "'0001-01-01'"];
const zero = ["'0000-00-00'", "'2026-00-00'"];

const rows: Record<Dialect, readonly Row[]> = {
  postgres: [
    ['boolean', ['true'], 'wrrrrrrrrrrr waaaaaaaaaaa'],
    ['bit(1)', ["'1'", "'0'"], 'wrrrrrrrrrrr aaaaaaaaaaaa'],
    ['bit(8)', ["'00000001'"], 'rrrrrrrrrrrr aaaaaaaaaaaa'],
    ['smallint', numbers, 'wrwrawwarrrr aawaawwaaaaa'],
    ['bigint', [...numbers, '4611686018427387905'], 'wrwrawwarrrr aawaawwaaaaa'],
    ['numeric(4,2)', [...numbers, '0.5'], 'wrwrawwarrrr aawaaawaaaaa'],
    ['char(1)', ["'Y'", "'N'", "'t'", "'f'", "' '"], 'wwwawrwwrraa awaaaaaaaaaa'],
    ['char(100)', texts, 'wwwwwrwwrrww aaaaaaaaaaaw'],
    ['varchar(60)', texts, 'wwwwwrwwrrwa awawwaawaawa'],
    ['citext', texts, 'wwwwwrwwrrww aaaaaaaaaaww'],
    ['text collate blind', texts, 'wwwwwrwwrrww aaaaaaaaaaww'],
    ["enum('0','1')", ["'0'", "'1'"], 'wrwraraarrrr aaaaaaaaaaaa'],
    ["enum('Y','N','post','reçu','POST')", ["'Y'", "'POST'"], 'rwrwaraarrrr awawaaaaaaaa'],
    ['bytea', texts, 'rwwwwrwwrrww aaaaaaaaaaaw'],
    ['money', ['1'], 'rrrrarrarrrr aaaaaaaaaaaa'],
    ['time', ["'10:00'"], 'rrrrarrarrrr aaaaaaaaaaaa'],
    ['date', ["'2026-05-06'", "'10000-01-01'", ...endless], 'rrrrarrarrwr aaaaaaaaaawa'],
    [
      'timestamp(6)',
      [...times, ...endless],
      'rrrrrrrrwwrr aaaaaaaawwaa',
      { sequelize: 'rrrrrrrrrrrr aaaaaaaaaaaa', typeorm: 'rrrrrrrraarr aaaaaaaaaaaa' },
    ],
    ['timestamptz(6)', [...times, ...endless], 'rrrrrrrrwwrr aaaaaaaawwaa'],
    ['timestamptz(0)', times, 'rrrrrrrrwwrr aaaaaaaaaaaa'],
  ],
  mysql: [
    ['tinyint(1)', numbers, 'wrwrawwarrrr wawaawwaaaaa'],
    ['bit(1)', ['0', '1'], 'wrwrrawrrrrr wawaaawaaaaa'],
    ['bit(8)', ['0', '1', '131'], 'wrwrrwwrrrrr wawaawwaaaaa'],
    ['tinyint', numbers, 'wrwrawwarrrr wawaawwaaaaa'],
    ['smallint', numbers, 'wrwrawwarrrr wawaawwaaaaa'],
    ['bigint', [...numbers, '4611686018427387905'], 'wrwrawwarrrr wawaawwaaaaa'],
    ['numeric(4,2)', [...numbers, '0.5'], 'wrwrawwarrrr wawaawwaaaaa'],
    ['numeric(6,0) zerofill', ['0', '1', '3'], 'wrwrawwarrrr wawaawwaaaaa'],
    ['char(1)', ["'Y'", "'N'", "'t'", "'f'", "' '"], 'wwwawwwwrraa wwaawwwwaaaa'],
    ['char(100)', texts, 'wwwwwwwwrrww wwawwwwwaaww'],
    ['varchar(60)', texts, 'wwwwwwwwrrwa wwawwwwwaawa'],
    ['varchar(255) character set latin1', [...texts, "'reçu'", "'reÃ§u'"], 'wwwwwwwwrrww wwawwwwwaaww'],
    ['varbinary(255)', texts, 'rwwwwwwwrrww awawwaawaaww'],
    ["enum('0','1')", ["'0'", "'1'"], 'wrwraraarrrr aaaaaaaaaaaa'],
    ["enum('Y','N','post','reçu','other')", ["'Y'", "'other'"], 'rwrwaraarrrr awawaaaaaaaa'],
    ["set('post','reçu','other')", ["''", "'post'", "'post,other'"], 'rrrwawaarrrr aaawaaaaaaaa'],
    ['date', ["'2026-05-06'", ...zero], 'rrrrarrarrwr aaaaaaaaaawa'],
    ['datetime', [...times, ...zero], 'rrrrrrrrwwrr aaaaaaaaaaaa', { typeorm: 'rrrrrrrraarr aaaaaaaaaaaa' }],
    [
      'datetime(6)',
      [...times, ...zero, "'0001-01-01'"],
      'rrrrrrrrwwrr aaaaaaaawwaa',
      { typeorm: 'rrrrrrrraarr aaaaaaaawwaa' },
    ],
    [
      'timestamp(6)',
      [...times, "'0000-00-00'"],
      'rrrrrrrrwwrr aaaaaaaawwaa',
      { typeorm: 'rrrrrrrraarr aaaaaaaawwaa' },
    ],
  ],
  sqlite: [
    ['boolean', [...numbers, ...texts], 'wwwwawwarrww wwwwawwawwww'],
    ['integer', [...numbers, ...texts, '0.5'], 'wwwwawwarrww wwwwawwawwww'],
    ['numeric(4,2)', [...numbers, '0.5'], 'wwwwawwarrww wwwwawwawwww'],
    [
      'text',
      [...texts, ...times, "'2026-02-30'"],
      'wwwwwwwwrrww wwwwwwwwwwww',
      { drizzle: 'wwwwwwwwrrww awawwaawaaww' },
    ],
    [
      'varchar(60) collate nocase',
      texts,
      'wwwwwwwwrrww wawaawwawwww',
      { drizzle: 'wwwwwwwwrrww aaaaaaaaaaww' },
    ],
    [
      'datetime',
      [...times, "'2026-05-06T10:00:00.000Z'", "'0000-00-00'"],
      'rrrrrrrrwwrr aaaaaaaawwaa',
      { drizzle: 'rrrrrrrrrrrr aaaaaaaawwaa' },
    ],
  ],
};

export function legacyTypes(dialect: Dialect, orm: Orm): LegacyType[] {
  return rows[dialect].map(([sql, old, outcomes, differing]) => ({
    sql,
    old,
    outcomes: differing?.[orm] ?? outcomes,
  }));
}
