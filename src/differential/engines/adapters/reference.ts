/** spec-eval itself. */

import { type EngineVariant, loadEngine } from '../../../runner/load-engine.ts';
import type { Attribution, AttributionQuery } from '../attribution/attribution.ts';
import type { Conclusion } from '../observation.ts';
import { PRELUDE } from '../prelude.ts';
import type { Request } from '../wire.ts';
import type { Adapter } from './adapter.ts';

export interface ReferenceRequest extends Request {
  /** With it, nothing is printed, and the conclusion has an attribution. */
  readonly query?: AttributionQuery;
}

export interface ReferenceConclusion extends Conclusion {
  readonly attribution?: Attribution;
}

export const createAdapter = async (): Promise<Adapter> => adapterOn('plain');
export const createStepsAdapter = async (): Promise<Adapter> => adapterOn('traced');

function adapterOn(variant: EngineVariant): Adapter {
  const { observe } = loadEngine(variant);
  return async (request: ReferenceRequest, print): Promise<ReferenceConclusion> => {
    const { program, semantics, query } = request;
    if (query === undefined) return observe(program, { prelude: PRELUDE, print, semantics });
    const { attribute } = await import('../attribution/attribute.ts');
    return { ending: { kind: 'completed' }, attribution: attribute(loadEngine('traced'), request, query) };
  };
}
