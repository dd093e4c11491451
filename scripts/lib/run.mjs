import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a program and gives its trimmed output. A failure throws with all that it printed. */
export async function run(cwd, [program, ...args], env = process.env) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], timeout: 900_000 });
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  const [code, signal] = await once(child, 'close');
  if (code === 0) return printed.stdout.trim();
  const command = [program, ...args].join(' ');
  throw new Error(`${command} ended with ${code ?? signal} in ${cwd}\n${printed.stdout}\n${printed.stderr}`);
}

/** A folder outside the checkout, removed on exit unless KEEP_SCRATCH is set. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'macros-'));
  if (process.env.KEEP_SCRATCH) console.log(`Keeping ${folder}`);
  else process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
