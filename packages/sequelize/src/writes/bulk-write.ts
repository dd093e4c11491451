import { type Values, withDelta } from '@x/core';
import {
  type Action,
  Draft,
  deltaOf,
  finishSlowWork,
  joinDeltas,
  parseInto,
  same,
  validateDrafts,
} from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';
import { fromStored } from '../model/model-for.js';
import type { ModelTable } from '../model/table.js';

/**
 * One `Model.update` on its way through Sequelize, which carries stored values and shows them to three kinds
 * of hook. It travels in the options, which Sequelize copies but for classes.
 */
export class BulkWrite {
  /** The sets in join tables, which Sequelize drops before the query interface. */
  readonly sets: Values = {};
  /** The records that `individualHooks` loaded. */
  readonly loaded: Instance[] = [];
  /** Whether it has reached the query interface. */
  isSent = false;
  /** The actor columns that `change` was given. */
  named: Draft['named'];
  #options: Options | undefined;
  /** The names among Sequelize's values. */
  #given: string[] = [];

  /** With a `record`, it is the write of `change`, or of an action on that. */
  constructor(
    readonly table: ModelTable,
    readonly record?: Instance,
    readonly action?: Action,
  ) {}

  /** The write that has these very options. A hook may hand a copy of them to another write. */
  static of(options: Options): BulkWrite | undefined {
    const write = options.macroWrite as BulkWrite | undefined;
    if (!write) return undefined;
    write.#options ??= options;
    return write.#options === options ? write : undefined;
  }

  get isStarted(): boolean {
    return !!this.#options;
  }

  /** The lists that hooks only added to or removed from. Where all rows come out alike, all their deltas suit each. */
  get adjusted(): Values {
    const { definition, edits } = this.table.model;
    const drafts = this.loaded.map((record) => edits.draft(record, definition.columns.keys()).values);
    const adjusted: Values = {};
    for (const name of definition.columns.keys()) {
      const lists = drafts.map((values) => values[name]);
      const deltas = lists.flatMap((list) => deltaOf(list) ?? []);
      const isAlike = deltas.length > 0 && lists.every((list) => same(list, lists[0]));
      if (isAlike) adjusted[name] = withDelta(lists[0] as unknown[], deltas.reduce(joinDeltas));
    }
    return adjusted;
  }

  /** Puts a draft's values among Sequelize's, in their stored form. */
  async show(draft: Draft, shown: Values): Promise<Values> {
    const { model } = this.table;
    draft.action = this.action;
    if (draft.issues.length > 0) validateDrafts(model, [draft], 'update');
    await finishSlowWork(model, [draft]);
    for (const [name, value] of Object.entries(draft.values)) {
      const column = model.definition.columns.get(name);
      shown[name] = column ? model.encode(column, value) : value;
    }
    this.#takeSets((name) => shown[name]);
    this.#given = Object.keys(shown);
    return shown;
  }

  /** Runs the validation of the throwaway record that Sequelize built from `shown`, and takes what setters and hooks assigned. */
  async validate(probe: Instance, shown: Values, options: Options, run: () => unknown): Promise<unknown> {
    const { definition, edits } = this.table.model;
    const assigned = options.sideEffects ? [...probe._changed] : [];
    const names = [...definition.columns.keys()].filter((name) => name in shown || assigned.includes(name));
    const result = await run();
    const draft = edits.draft(probe, names);
    for (const name of names) delete shown[name];
    await this.show(draft, shown);
    for (const name of Object.keys(draft.values)) probe.dataValues[name] = shown[name];
    options.fields = [...new Set([...(options.fields ?? []), ...Object.keys(draft.values)])];
    return result;
  }

  /** Runs the `beforeBulkUpdate` hooks, and parses what they changed in `options.attributes`. */
  async beforeBulkUpdate(options: Options, runHooks: () => unknown): Promise<void> {
    const { model } = this.table;
    const before = { ...(options.attributes as Values) };
    const sets = Object.keys(this.sets);
    options.fields = [...new Set([...(options.fields ?? []), ...sets])];
    await runHooks();
    const shown = options.attributes as Values;
    for (const name of sets) if (!options.fields?.includes(name)) delete shown[name];
    const named = Object.keys(shown);
    const draft = new Draft(this.record as Values | undefined);
    for (const [name, value] of Object.entries(shown)) {
      if (!model.accepts(name) || value === before[name]) continue;
      const column = model.definition.columns.get(name);
      // These hold stored values, and take keys too. Only a number could be read as either.
      const isStored = typeof value === 'number' && column?.type === 'integer' && !column.through;
      parseInto(model, draft, name, isStored ? fromStored(model, name, value) : value);
      delete shown[name];
    }
    await this.show(draft, shown);
    // A column counts only if `fields` lists it, as on any model. What an input sets has no such name.
    const added = Object.keys(draft.values).filter((name) => !named.includes(name));
    options.fields = [...new Set([...(options.fields ?? []), ...added])];
  }

  /** Runs the `beforeUpdate` hooks of a record that `individualHooks` loaded, and put the stored values on. */
  async beforeUpdate(record: Instance, options: Options, runHooks: () => unknown): Promise<void> {
    const { model } = this.table;
    const { definition, edits } = model;
    const { dataValues, _previousDataValues: loaded } = record;
    const isChanged = (name: string): boolean => dataValues[name] !== loaded[name];
    const given = [...definition.columns.keys()]
      .filter((name) => this.#given.includes(name))
      .map((name) => [name, dataValues[name]] as const);
    for (const [name] of given) dataValues[name] = loaded[name];
    // A follower, an actor or a whole list that is given stays so, even where the row has that value.
    const isKept = (name: string): boolean =>
      !!(definition.columns.get(name)?.follows ?? definition.columns.get(name)?.byActor) ||
      Array.isArray(model.host.read(record, name));
    edits.doubt(
      record,
      given.flatMap(([name]) => (isKept(name) ? name : [])),
    );
    for (const [name, stored] of given) edits.set(record, name, fromStored(model, name, stored));
    for (const [name, stored] of given) {
      dataValues[name] = stored;
      if (same(fromStored(model, name, stored), fromStored(model, name, loaded[name])))
        record._changed.delete(name);
    }
    await runHooks();

    const draft = edits.draft(record, edits.changed(record));
    const waiting = [...(draft.later?.keys() ?? [])].flatMap(
      (name) => definition.inputs.get(name)?.writes ?? [],
    );
    if (draft.issues.length > 0) throw model.error(draft.issues);
    await finishSlowWork(model, [draft]);
    for (const name of waiting) edits.assign(record, name, draft.values[name]);
    // Sequelize writes all rows at once if their changes are equal, and the statement decides these for each.
    for (const { attribute } of definition.followers) {
      if (edits.isProvisional(record, attribute)) dataValues[attribute] = loaded[attribute];
    }
    this.#takeSets((name) => (isChanged(name) ? dataValues[name] : undefined));
    // Otherwise it saves each row, but only these. Two hashes are never equal.
    const added = waiting.length > 0 ? Object.keys(dataValues).filter(isChanged) : Object.keys(this.sets);
    options.fields = [...new Set([...(options.fields ?? []), ...added])];
    this.loaded.push(record);
  }

  #takeSets(read: (name: string) => unknown): void {
    const { model } = this.table;
    for (const { attribute } of model.definition.joinedColumns) {
      const stored = read(attribute);
      if (stored === undefined) delete this.sets[attribute];
      else this.sets[attribute] = fromStored(model, attribute, stored);
    }
  }
}
