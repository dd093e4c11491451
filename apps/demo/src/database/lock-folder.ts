import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}

/**
 * Claims a folder for this process, and gives the function that lets it go. PGlite has no lock of its
 * own, and two processes on one folder corrupt it.
 */
export function lockFolder(folder: string): () => void {
  const claimOf = (pid: number): string => join(folder, `${pid}.lock`);
  const unlock = (): void => rmSync(claimOf(process.pid), { force: true });
  mkdirSync(folder, { recursive: true });

  // Each process claims before it looks, so of two that start together at least one sees the other.
  writeFileSync(claimOf(process.pid), '');
  for (const name of readdirSync(folder)) {
    const pid = Number(/^(\d+)\.lock$/.exec(name)?.[1]);
    if (!pid || pid === process.pid) continue;
    if (isRunning(pid)) {
      unlock();
      throw new Error(
        `${folder} is in use by process ${pid}. Stop it, or set DATA_DIR to another folder. ` +
          `If that process is not the demo, delete ${claimOf(pid)}.`,
      );
    }
    rmSync(claimOf(pid), { force: true });
  }
  return unlock;
}
