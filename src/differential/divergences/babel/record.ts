import type { Citation, Divergence } from '../divergence.ts';

export type BabelRecord = Omit<Divergence, 'peers'>;

/** A step of the decorators draft. */
export function draft(op: string, step: string, erratum?: number): Citation {
  const id = op === 'ClassDefinitionEvaluation' ? 'runtime-semantics-classdefinitionevaluation' : op.toLowerCase();
  return { op, clause: `decorators#sec-${id}`, step, ...(erratum && { erratum }) };
}
