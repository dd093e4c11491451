import { camelCase, DefinitionError, isBlank, quote } from '@x/core';
import { checkStampOptions } from './check-stamp-options.js';
import type { WorkflowStampsOptions } from './workflow-stamps.types.js';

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
  checkStampOptions('workflowStamps', stages, options, {
    labels: ['object'],
    prefix: ['string'],
    suffix: ['string'],
    translate: ['boolean'],
  });
  for (const [stage, label] of Object.entries(options.labels ?? {})) {
    if (label !== undefined && (typeof label !== 'string' || isBlank(label))) {
      throw mistake(`the label of ${quote(stage)} must be text`);
    }
  }
}
