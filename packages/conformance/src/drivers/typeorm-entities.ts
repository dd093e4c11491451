import { withMacros } from '@x/typeorm';
import { Column, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryGeneratedColumn } from 'typeorm';
import type { ColumnSpec, Dialect, Loose, ModelSpec } from '../driver.js';
import { macrosOf, mapModels, tableName } from './specs.js';
import { typeOrmType } from './sql-types.js';

function typeOf({ type }: { type: ColumnSpec['type'] | 'uuid' }, dialect: Dialect): object {
  if (type === 'uuid' && dialect !== 'postgres') return { type: 'varchar', length: 36 };
  if (typeof type === 'object' && 'sql' in type) return typeOrmType(type.sql, dialect);
  if (typeof type === 'object' && 'of' in type) {
    if (/^numeric/.test(`${type.of}`)) return { ...typeOrmType(`${type.of}`, dialect), array: true };
    return typeof type.of === 'string'
      ? { type: type.of.replace(/\(.*/, ''), array: true }
      : { type: 'enum', enum: type.of, array: true };
  }
  if (typeof type !== 'string') return dialect === 'sqlite' ? { type: 'text' } : { type: 'enum', enum: type };
  if (type === 'instant') {
    return dialect === 'sqlite'
      ? { type: 'datetime' }
      : { type: dialect === 'mysql' ? 'datetime' : 'timestamptz', precision: 3 };
  }
  if (type === 'bit') return { type: dialect === 'mysql' ? 'bit' : 'boolean' };
  return { type: type === 'string' ? 'varchar' : type };
}

/** Declares each model as its decorators would. */
export function defineEntities(models: Record<string, ModelSpec>, dialect: Dialect): Record<string, Loose> {
  const entities: Record<string, Loose> = mapModels(models, (name, spec) => {
    const entity = class extends withMacros(macrosOf(spec, (other) => entities[other])) {};
    const { prototype } = Object.defineProperty(entity, 'name', { value: name });
    // TypeORM leaves a serial id out of inserts on PostgreSQL, so an upsert could not name its row.
    const generated =
      dialect === 'postgres'
        ? PrimaryGeneratedColumn('identity', { generatedIdentity: 'BY DEFAULT' })
        : PrimaryGeneratedColumn();
    const given = spec.id && Column({ primary: true, ...typeOf({ type: spec.id }, dialect) } as object);
    (given ?? generated)(prototype, 'id');
    for (const [property, column] of Object.entries<ColumnSpec>({
      title: { type: 'string' },
      ...spec.columns,
    })) {
      Column({ nullable: true, ...column, ...typeOf(column, dialect) } as object)(prototype, property);
    }
    Entity(tableName(name, spec))(entity);
    return entity;
  });

  for (const [name, spec] of Object.entries(models)) {
    for (const [property, relation] of Object.entries(spec.relations ?? {})) {
      const isOwner = 'belongsTo' in relation;
      const [owner, other] = isOwner ? [name, relation.belongsTo] : [relation.hasMany, name];
      const ownerSpec = models[owner] as ModelSpec;
      const references = macrosOf(ownerSpec, (each) => entities[each]).flatMap(
        (macro) => macro.columns ?? [],
      );
      const declared = Object.entries(ownerSpec.relations ?? {}).find(
        ([, each]) => 'belongsTo' in each && each.foreignKey === relation.foreignKey,
      );
      const known =
        declared?.[0] ?? references.find((each) => each.attribute === relation.foreignKey)?.reference?.name;
      const owning = known ?? `${relation.foreignKey}Owner`;
      if (isOwner || !known) {
        ManyToOne(() => entities[other])(entities[owner].prototype, owning);
        JoinColumn({ name: relation.foreignKey })(entities[owner].prototype, owning);
      }
      if (!isOwner) OneToMany(() => entities[owner], owning)(entities[name].prototype, property);
    }
  }
  return entities;
}
