import { camelCase, checkOptions, DefinitionError, isBlank, quote } from '@x/core';
import type { WorkflowStampsOptions } from './workflow-stamps.types.js';

const optionTypes: Record<keyof WorkflowStampsOptions, readonly string[]> = {
  actor: ['function'],
  idType: ['string'],
  columns: ['object', 'function'],
  labels: ['object'],
  prefix: ['string'],
  suffix: ['string'],
  translate: ['boolean'],
};

const idTypes = ['integer', 'bigint', 'uuid', 'string'];

function mistake(problem: string): Error {
  return new DefinitionError(`workflowStamps: ${problem}`);
}

function checkStages(stages: readonly string[]): void {
  if (!Array.isArray(stages) || stages.length === 0) throw mistake('give a list of at least one stage');
  const seen = new Map<string, string>();
  for (const stage of stages) {
    const name = typeof stage === 'string' && camelCase(stage);
    if (!name) throw mistake(`${quote(stage)} cannot name a stage`);
    if (seen.has(name)) throw mistake(`${quote(seen.get(name))} and ${quote(stage)} both give ${name}ById`);
    seen.set(name, stage);
  }
}

/** Throws a `DefinitionError` for a mistake in the stages or the options. */
export function checkWorkflow(stages: readonly string[], options: WorkflowStampsOptions): void {
  checkStages(stages);
  checkOptions('workflowStamps', options, Object.keys(optionTypes));
  const { actor, idType = 'integer', labels = {}, columns = {} } = options;
  // A class is a function too, but its `prototype` is read-only.
  const isClass = actor && Object.getOwnPropertyDescriptor(actor, 'prototype')?.writable === false;
  if (isClass || (actor && typeof actor !== 'function')) {
    throw mistake('actor must be a function that gives the model, such as () => User');
  }
  for (const [name, types] of Object.entries(optionTypes)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && (value === null || !types.includes(typeof value))) {
      throw mistake(`${name} cannot be ${quote(value)}`);
    }
  }
  if (!idTypes.includes(idType)) throw mistake(`idType ${quote(idType)} is not one of ${idTypes.join(', ')}`);

  const stranger = [...Object.keys(labels), ...Object.keys(columns)].find((key) => !stages.includes(key));
  if (stranger !== undefined) throw mistake(`${quote(stranger)} is not one of ${stages.join(', ')}`);
  for (const [stage, label] of Object.entries(labels)) {
    if (label !== undefined && (typeof label !== 'string' || isBlank(label))) {
      throw mistake(`the label of ${quote(stage)} must be text`);
    }
  }
}
