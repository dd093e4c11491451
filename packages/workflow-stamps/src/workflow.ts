import { camelCase, humanize, type MacroModel, pascalCase, translateLabel } from '@x/core';
import type { WorkflowStampsOptions } from './workflow-stamps.types.js';

/** One stage, with its generated names. */
export interface Step {
  readonly stage: string;
  /** `approvedBy`. */
  readonly relation: string;
  /** `approvedById`. */
  readonly by: string;
  /** `approvedAt`. */
  readonly at: string;
  /** What follows `is` and `not`: `Approved`. */
  readonly stem: string;
  label(model: MacroModel): string;
}

/** The stages in declared order, and the options that they share. */
export interface Workflow {
  readonly steps: readonly Step[];
  readonly options: WorkflowStampsOptions;
}

/** Names each stage's parts. Mirrors `WorkflowStampsTypes`. */
export function workflow(stages: readonly string[], options: WorkflowStampsOptions): Workflow {
  const { prefix = '', suffix = '', translate = true } = options;
  const labels = new Map(Object.entries(options.labels ?? {}));
  const steps = stages.map((stage): Step => {
    const name = camelCase(stage);
    const written = labels.get(stage) ?? humanize(stage);
    return {
      stage,
      relation: `${name}By`,
      by: `${name}ById`,
      at: `${name}At`,
      stem: pascalCase(prefix) + pascalCase(stage) + pascalCase(suffix),
      label: (model) =>
        (translate && translateLabel(stage, { model: model.name, attribute: 'stages' })) || written,
    };
  });
  return { steps, options };
}
