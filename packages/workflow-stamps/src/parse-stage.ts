import { quote, type Refusal, refuse } from '@x/core';
import type { Step } from './workflow.js';

/** The step that a stage's name stands for. */
export function parseStage(input: unknown, steps: readonly Step[]): { readonly value: Step } | Refusal {
  const value = steps.find(({ stage }) => stage === input);
  if (value) return { value };
  return refuse('not-a-stage', '{value} is not one of {allowed}', {
    value: quote(input),
    allowed: steps.map(({ stage }) => stage).join(', '),
  });
}
