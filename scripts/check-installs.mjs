// Installs the packages outside the checkout in each way that docs/installing.md gives, and saves a row with them.
// It also follows docs/getting-started.md.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { formats, installConsumer, installedIn } from './lib/consumer.mjs';
import { commitAll, copyRepository } from './lib/copy-repository.mjs';
import { followGuide } from './lib/follow-guide.mjs';
import { runOutside, scratch } from './lib/outside.mjs';
import { pack } from './lib/pack.mjs';
import { binaryOf } from './lib/runtimes.mjs';
import { startDatabase } from './lib/start-database.mjs';
import { startRegistry } from './lib/start-registry.mjs';
import { orms, packageOf, packages, readJson, root, scope } from './lib/workspace.mjs';

const [tarballs, registry, database] = await Promise.all([pack(scratch), startRegistry(), startDatabase()]);
after(() => Promise.all([registry.stop(), database.stop()]));

const adapters = Object.keys(orms);
const features = packages.filter(({ role }) => role === 'feature').map(({ id }) => id);
const nameOf = (id) => packageOf(id).name;

/** The packages that a feature brings with it. */
const basesOf = (feature) => (feature === 'symbolize' ? ['core', 'enum-core'] : ['core']);

/** Installs packages that no registry has. npm takes their bases as arguments, and pnpm as overrides. */
function installUnpublished({ sourceOf, chosen, bases, settings, ...consumer }) {
  if (consumer.manager === 'npm') {
    return installConsumer({
      ...consumer,
      registry,
      specifiers: [...new Set([...bases, ...chosen])].map(sourceOf),
    });
  }
  const overrides = Object.fromEntries(bases.map((id) => [nameOf(id), sourceOf(id)]));
  return installConsumer({
    ...consumer,
    registry,
    specifiers: chosen.map(sourceOf),
    settings: { overrides, ...settings },
  });
}

const pair = (feature, adapter) => ({
  feature,
  adapters: [adapter],
  chosen: [feature, adapter],
  bases: basesOf(feature),
});
const everything = {
  feature: 'all',
  adapters,
  chosen: [...features, ...adapters],
  bases: ['core', 'enum-core'],
};
const tarballOf = (id) => `file:${tarballs[id]}`;

async function assertSaves({ folder, adapters }, runtime = process.execPath) {
  for (const adapter of adapters) {
    for (const format of Object.keys(formats)) {
      const output = await database.use((url) =>
        runOutside(folder, [runtime, `${format}/${adapter}.js`, url]),
      );
      assert.equal(output, 'saved and reloaded');
    }
  }
}

/** One copy of each package that was asked for or is needed, and no other ORM, feature or optional peer. */
function assertLean(consumer) {
  const { feature, adapters } = consumer;
  const isWatched = (name) =>
    name.startsWith(`${scope}/`) || [...Object.values(orms), 'chrono-node'].includes(name);
  const wanted = [
    ...[...basesOf(feature), feature, ...adapters].map(nameOf),
    ...adapters.map((id) => orms[id]),
  ];
  assert.deepEqual(installedIn(consumer).filter(isWatched).sort(), wanted.sort());
}

function assertTypes({ folder, adapters }, resolution) {
  const folders = resolution === 'bundler' ? ['module'] : Object.keys(formats);
  const files = folders.flatMap((format) => adapters.map((adapter) => `${format}/${adapter}.ts`));
  return runOutside(folder, [
    process.execPath,
    join(root, 'scripts/check-consumer-types.mjs'),
    resolution,
    ...files,
  ]);
}

it('getting started', { concurrency: true }, async (test) => {
  const runs = adapters.map((adapter) =>
    test.test(`${adapter} prints what the page shows`, async () => {
      const { printed, shown } = await followGuide(adapter, { tarballs, registry });
      assert.equal(printed, shown);
    }),
  );
  await Promise.all(runs);
});

// With six features or more, this gives each adapter both package managers.
for (const [index, feature] of features.entries()) {
  const [manager, adapter] = [['npm', 'pnpm'][index % 2], adapters[index % adapters.length]];

  it(`tarballs: ${feature} and ${adapter} alone, with ${manager}`, async () => {
    const consumer = await installUnpublished({ ...pair(feature, adapter), manager, sourceOf: tarballOf });
    assertLean(consumer);
    await assertSaves(consumer);
    // pnpm hides a package's dependencies, so the declarations must not need to name them.
    if (manager === 'pnpm') await assertTypes(consumer, 'bundler');
  });
}

for (const end of ['oldest', 'newest']) {
  it(`tarballs: every package, on the ${end} ORMs`, { concurrency: 2 }, async (test) => {
    const consumer = await installUnpublished({ ...everything, end, manager: 'pnpm', sourceOf: tarballOf });
    const runs = ['node@20', 'node@22', 'node@24', 'bun@1'].map((runtime) =>
      test.test(`runs on ${runtime}`, async () => {
        const binary = await binaryOf(runtime);
        assert.match(
          await runOutside(scratch, [binary, '--version']),
          new RegExp(`^v?${runtime.split('@')[1]}\\.`),
        );
        await assertSaves(consumer, binary);
      }),
    );
    const types = ['nodenext', 'bundler'].map((resolution) =>
      test.test(`types check under ${resolution}`, () => assertTypes(consumer, resolution)),
    );
    await Promise.all([...runs, ...types]);
  });
}

it("git: pnpm's #path: from main", async () => {
  const folder = await copyRepository('main');
  const url = `git+${pathToFileURL(folder)}`;
  const commit = await runOutside(folder, ['git', 'rev-parse', 'main']);
  const resolved = (id) => `${nameOf(id)}@${url}#${commit}&path:/packages/${id}`;
  const chosen = pair('booleanize', 'typeorm');
  const consumer = await installUnpublished({
    ...chosen,
    manager: 'pnpm',
    sourceOf: (id) => `${url}#path:/packages/${id}`,
    settings: { onlyBuiltDependencies: [...chosen.bases, ...chosen.chosen].map(resolved) },
  });
  assertLean(consumer);
  await assertSaves(consumer);
});

/** Publishes with the loopback registry as the only one, and with none of the user's tokens. */
async function publish(folder) {
  for (const { manifest } of packages) {
    assert.doesNotMatch(
      Object.keys(manifest.publishConfig ?? {}).join(),
      /registry/,
      'It would publish elsewhere',
    );
  }
  const userconfig = join(scratch, 'release.npmrc');
  writeFileSync(
    userconfig,
    `${scope}:registry=${registry.url}\n//${registry.address}/:_authToken=rehearsal\n`,
  );
  // A project's .npmrc would win over the user's.
  rmSync(join(folder, '.npmrc'), { force: true });
  const variables = { npm_config_registry: registry.url, npm_config_userconfig: userconfig };
  const target = await runOutside(folder, ['pnpm', 'config', 'get', `${scope}:registry`], variables);
  assert.equal(target, registry.url);
  await runOutside(folder, ['npm', 'run', 'release:publish'], variables);
}

it('release: version, tag and publish', async (test) => {
  const folder = await copyRepository('release');
  // A change to one package must release them all.
  writeFileSync(
    join(folder, '.changeset/rehearsal.md'),
    `---\n'${nameOf('booleanize')}': patch\n---\n\nRehearse.\n`,
  );
  await runOutside(folder, ['npm', 'run', 'setup']);
  await runOutside(folder, ['npm', 'run', 'release:version']);
  await commitAll(folder, 'Version the packages');
  const { version } = readJson(folder, 'packages/core/package.json');
  assert.notEqual(version, packageOf('core').manifest.version);

  // The registry is still empty, so it cannot stand in for a broken tag.
  await test.test("installs from the packages' git tags, with npm", async () => {
    await runOutside(folder, ['npm', 'run', 'release:refs']);
    const sourceOf = (id) => `git+${pathToFileURL(folder)}#packed/${id}-${version}`;
    await assertSaves(await installUnpublished({ ...everything, manager: 'npm', sourceOf }));
  });

  await test.test('publishes every package at one version, on one core', async () => {
    await publish(folder);
    for (const { id, name } of packages) {
      const { versions } = await (await fetch(new URL(name.replace('/', '%2f'), registry.url))).json();
      assert.deepEqual(Object.keys(versions), [version]);
      if (id !== 'core') assert.equal(versions[version].dependencies[nameOf('core')], `^${version}`);
    }
    assert.match(readFileSync(join(folder, 'packages/booleanize/CHANGELOG.md'), 'utf8'), /Rehearse\./);
  });

  for (const [index, adapter] of adapters.entries()) {
    const [manager, feature] = [
      ['npm', 'pnpm'][index % 2],
      ['symbolize', 'stringify-time', 'enum-core'][index],
    ];
    await test.test(`installs ${feature} and ${adapter} by name, with ${manager}`, async () => {
      const specifiers = [feature, adapter].map(nameOf);
      const consumer = await installConsumer({ manager, specifiers, registry, feature, adapters: [adapter] });
      assertLean(consumer);
      await assertSaves(consumer);
    });
  }
});
