import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './run.mjs';

const flags = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Runs each script in one page of Chromium, and gives what each put in `output.default`, or its error. */
export async function runInBrowser(scratch, scripts) {
  const folder = mkdtempSync(join(scratch, 'browser-'));
  const tags = scripts.map((script, index) => {
    writeFileSync(
      join(folder, `${index}.js`),
      `try {\n${script}\nresults[${index}] = output.default;
} catch (error) { results[${index}] = String(error); }`,
    );
    return `<script src="${index}.js"></script>`;
  });
  const page = join(folder, 'index.html');
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><body><script>const results = [];</script>${tags.join('')}
<script>document.body.innerHTML = '<p>' + encodeURIComponent(JSON.stringify(results));</script>`,
  );
  const browser = process.env.CHROMIUM_PATH ?? 'chromium';
  const profile = `--user-data-dir=${join(folder, 'profile')}`;
  const dom = await run(folder, [browser, ...flags, profile, '--dump-dom', pathToFileURL(page).href]);
  return JSON.parse(decodeURIComponent(/<p>([^<]*)/.exec(dom)[1]));
}
