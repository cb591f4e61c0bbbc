/** spec-eval itself. */

import { type EngineVariant, loadEngine } from '../../../runner/load-engine.ts';
import type { AnswerTo, Query } from '../attribution/queries.ts';
import { Chooser, SILENT_SORT } from '../latitude/chooser.ts';
import { FUNCTION_NAME, SORT, type Variation } from '../latitude/open-steps.ts';
import type { Conclusion } from '../observation.ts';
import { PRELUDE } from '../prelude.ts';
import type { Request } from '../wire.ts';
import type { Adapter, AdapterSettings, Emit } from './adapter.ts';

export interface ReferenceRequest extends Request {
  /** With it, nothing is printed, and the conclusion has an answer. */
  readonly query?: Query;
  readonly variation?: Variation;
}

export interface ReferenceConclusion extends Conclusion {
  readonly answer?: AnswerTo<Query>;
}

function run(variant: EngineVariant, { program, semantics, variation }: ReferenceRequest, print: Emit): Conclusion {
  // Only the engine without fast paths asks what to name a function.
  const { observe } = loadEngine(variation?.op === FUNCTION_NAME ? 'traced' : variant);
  let latitude = new Chooser(variation);
  if (variation?.op === SORT && variation.choice === SILENT_SORT) {
    observe(program, { prelude: PRELUDE, print: () => {}, semantics, latitude });
    latitude = new Chooser(variation, latitude.orders);
  }
  const observed = observe(program, { prelude: PRELUDE, print, semantics, latitude });
  return latitude.passed.size === 0 ? observed : { ...observed, openSteps: [...latitude.passed] };
}

export async function createAdapter({ fastPaths = true }: AdapterSettings): Promise<Adapter> {
  const variant = fastPaths ? 'plain' : 'traced';
  loadEngine(variant);
  return async (request: ReferenceRequest, print): Promise<ReferenceConclusion> => {
    const { query } = request;
    if (query === undefined) return run(variant, request, print);
    const { answer } = await import('../attribution/attribute.ts');
    return { ending: { kind: 'completed' }, answer: answer(loadEngine('traced'), request, query) };
  };
}
