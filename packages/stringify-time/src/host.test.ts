import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const tsconfig = fileURLToPath(new URL('../../../tsconfig.json', import.meta.url));
  return buildSync({ stdin: { contents, resolveDir }, tsconfig, bundle: true, write: false, metafile: true });
}

test('only the natural entry loads chrono-node', () => {
  const loadsChrono = (entry) =>
    Object.keys(bundle(`export * from '${entry}'`).metafile.inputs).some((path) =>
      path.includes('chrono-node'),
    );
  expect([loadsChrono('./index.ts'), loadsChrono('./natural.ts')]).toEqual([false, true]);
});

test('the main entry loads no other package, so that CommonJS can require it', () => {
  const paths = Object.keys(bundle(`export * from './index.ts'`).metafile.inputs);
  expect(paths.filter((path) => path.includes('node_modules'))).toEqual([]);
});

test.each([
  ['America/Sao_Paulo', 'pt_BR', 'pt-BR'],
  ['Asia/Kathmandu', 'de_DE', 'de-DE'],
  ['Pacific/Apia', 'tr_TR', 'tr-TR'],
  ['Asia/Bangkok', 'th_TH', 'th-TH'],
  ['Africa/Cairo', 'ar_EG', 'ar-EG'],
])('a host in %s that speaks %s changes nothing', (TZ, language, tag) => {
  const [{ text: input }] = bundle(`
    import { formatTime, parseTime, weekday } from './index.ts';
    const date = new Date('2026-12-21T23:30:00Z');
    console.log(JSON.stringify([
      new Intl.DateTimeFormat().resolvedOptions().locale,
      parseTime('3/4/2026').code,
      parseTime('3/4/2026', { locale: 'xx' }).code,
      parseTime('FRI 3 APRIL 2026').date,
      parseTime(date.toString()).date,
      formatTime(date),
      formatTime(date, { locale: 'xx', format: { dateStyle: 'long' } }),
      weekday({ date }, 'date'),
    ]));
  `).outputFiles;
  const output = execFileSync(process.execPath, { input, env: { TZ, LC_ALL: `${language}.UTF-8` } });
  expect(JSON.parse(output)).toEqual([
    tag,
    'ambiguous',
    'ambiguous',
    '2026-04-03T00:00:00.000Z',
    '2026-12-21T23:30:00.000Z',
    '2026-12-21 23:30:00',
    'December 21, 2026',
    'Monday',
  ]);
});
