import { orms, packageOf, readJson, root } from './workspace.mjs';

const pinsOf = (folder) => readJson(root, folder, 'package.json').devDependencies;
const pins = ['', '/other-versions', '/oldest-versions'].map((folder) =>
  pinsOf(`packages/conformance${folder}`),
);

/**
 * Versions of an adapter's ORM: the `oldest` that its peer range allows, the `usual` one of the conformance
 * suite, and the `newest` that the suite runs on.
 */
export function ormVersions(adapter) {
  const orm = orms[adapter];
  const tested = pins.flatMap((pinned) => pinned[orm] ?? []);
  return {
    oldest: /\d[^\s|]*/.exec(packageOf(adapter).manifest.peerDependencies[orm])[0],
    usual: tested[0],
    newest: tested.toSorted((left, right) => left.localeCompare(right, 'en', { numeric: true })).at(-1),
  };
}

/** What a user installs beside an adapter: its ORM, and a driver that needs no compiler. */
export function companionsOf(adapter, end) {
  const drivers = { typeorm: ['sql.js'], sequelize: ['pg'], drizzle: ['pg', '@types/pg'] }[adapter];
  return [
    `${orms[adapter]}@${ormVersions(adapter)[end]}`,
    ...drivers.map((name) => `${name}@${pins[0][name]}`),
  ];
}
