import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { Edits } from '../records/edits.js';
import { BaseModel } from './base-model.js';
import { decode, encode, same } from './codec.js';
import { declaredType } from './declared-type.js';

/** A definition joined to one ORM model, which stores its values and may declare their columns itself. */
export class BoundModel extends BaseModel {
  override readonly edits: Edits = new Edits(this);

  override column(attribute: string): MacroColumn | undefined {
    const column = super.column(attribute);
    const declared = this.host.declared.get(attribute);
    if (!column || !declared) return column;
    const { length = Number.POSITIVE_INFINITY } = declaredType(this.host, attribute) ?? {};
    const isShorter = column.length !== undefined && length < column.length;
    return { ...column, nullable: declared.nullable, ...(isShorter && { length }) };
  }

  /** The stored form of a value. SQL fragments pass unchanged. */
  encode(column: MacroColumn, value: unknown): Stored {
    if (!column.encode || this.host.isExpression(value)) return value as Stored;
    return this.guard(() => encode(column, value, this));
  }

  /** The attribute's value for what a driver gave. */
  decode(column: MacroColumn, raw: unknown): unknown {
    return decode(column, raw, declaredType(this.host, column.attribute));
  }

  override isRefusedNull(column: MacroColumn, value: unknown): boolean {
    const { nullable } = this.host.declared.get(column.attribute) ?? column;
    return !nullable && (value === null || this.encode(column, value) === null);
  }

  /** A list is empty where its macro names no default, and then shows its column's own. */
  override initial(column: MacroColumn): unknown {
    const stored = same(column.default, []) ? this.host.declared.get(column.attribute)?.default : undefined;
    return stored == null || this.host.isExpression(stored) ? column.default : this.decode(column, stored);
  }

  override isRequired(column: MacroColumn): boolean {
    return !this.host.declared.get(column.attribute)?.hasDefault && super.isRequired(column);
  }
}
