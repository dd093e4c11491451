import type { DeclaredColumn } from '@x/core/adapter';
import type { ColumnArgs } from '../model/internals.js';

const byConstructor: Record<string, string> = {
  Boolean: 'boolean',
  Date: 'datetime',
  Number: 'integer',
  String: 'varchar',
};

/** The SQL type of a column that an entity declares. */
export function typeDeclaredBy({ mode, options }: ColumnArgs): Pick<DeclaredColumn, 'type' | 'labels'> {
  const { array, collation, length, scale, unsigned } = options;
  const isAutomatic = /Date$/.test(mode);
  const { type: given = isAutomatic ? Date : undefined, precision = isAutomatic ? 6 : undefined } = options;
  const name =
    typeof given === 'function' ? byConstructor[given.name] : given?.replace('simple-enum', 'enum');
  if (!name) return {};
  const size = length || [precision, scale].filter((each) => each != null).join();
  // A numeric TypeScript enum also maps each value back to its key.
  const listed = Object.entries(options.enum ?? {}).filter(
    ([key]) => Array.isArray(options.enum) || !/^-?\d+$/.test(key),
  );
  return {
    type: [
      name,
      size && `(${size})`,
      array && '[]',
      unsigned && ' unsigned',
      collation && ` collate ${collation}`,
    ]
      .filter(Boolean)
      .join(''),
    labels: name === 'enum' || name === 'set' ? listed.map(([, label]) => label) : undefined,
  };
}
