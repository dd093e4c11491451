import { DefinitionError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { quote } from '../../refuse.js';
import type { Host } from '../model/host.js';
import { arrayItems } from '../queries/array-sql.js';

/** The stored form of a declared default of true or false, where the macro stores other values for those. */
export function storedBoolean({ encode, decode }: MacroColumn, given: unknown): unknown {
  const stored = typeof given === 'boolean' ? encode?.(given) : undefined;
  return stored != null && decode?.(stored) === given ? stored : given;
}

/** Throws if the model declares a column with a key for its default, which the database would store as it is. */
export function checkDefault({ name, declared }: Host, column: MacroColumn): void {
  const { array, attribute, dynamic, keys } = column;
  const given = declared.get(attribute)?.default;
  const allowed = given == null || dynamic ? undefined : column.allowed?.().map(String);
  if (!allowed) return;
  for (const item of [array && typeof given === 'string' ? arrayItems(given) : given].flat()) {
    if (!['string', 'number'].includes(typeof item) || allowed.includes(String(item))) continue;
    const key = String(item);
    const [stored] = [column.encode?.(array ? [key] : key)].flat();
    if (!(array ? allowed.includes(String(stored)) : keys?.includes(key))) continue;
    throw new DefinitionError(
      `${name}.${attribute} has the key ${quote(key)} for its column's default; write the stored value, ${quote(stored)}`,
    );
  }
}
