// Compiles a consumer against the built declarations: with and without `strict`, on our TypeScript and the newest.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from './lib/workspace.mjs';

const home = join(root, 'packages/conformance');
const compilers = {
  ours: [join(root, 'node_modules/typescript/bin/tsc')],
  newest: [join(home, 'node_modules/typescript-newest/bin/tsc'), '--ignoreConfig'],
};
const misspelt = 'lable defualt nulable bitmsak prefxi lenght lables unkown dateonly actro confrim'.split(
  ' ',
);
const outDir = mkdtempSync(join(tmpdir(), 'declarations-'));
after(() => rmSync(outDir, { recursive: true }));

function compile(compiler, file, isStrict) {
  const options = `--module nodenext --target es2022 --types node --skipLibCheck --strict ${isStrict}`.split(
    ' ',
  );
  const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', outDir];
  return spawnSync(process.execPath, [...compiler, ...options, ...emit, `consumer/${file}`], {
    cwd: home,
    encoding: 'utf8',
  });
}

for (const [name, compiler] of Object.entries(compilers)) {
  for (const isStrict of [true, false]) {
    test(`${name}: a program compiles ${isStrict ? 'with' : 'without'} strict`, () => {
      const { status, stdout, stderr } = compile(compiler, 'models.ts', isStrict);
      assert.equal(status, 0, stdout + stderr);
    });
  }

  test(`${name}: a misspelt option is named`, () => {
    const { stdout } = compile(compiler, 'misspelt.ts', true);
    const isNamed = (option) =>
      new RegExp(`UnknownOption<"${option}">|'${option}' does not exist`).test(stdout);
    assert.deepEqual(
      misspelt.filter((option) => !isNamed(option)),
      [],
      stdout,
    );
  });
}
