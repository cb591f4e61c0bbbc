import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { ReferenceConclusion, ReferenceRequest } from './adapters/reference.ts';
import type { Attribution, AttributionQuery } from './attribution/attribution.ts';
import type { Variation } from './latitude/open-steps.ts';
import type { Observation } from './observation.ts';
import { WarmEngine } from './warm-engine.ts';

/** The reference can also say why it did what it did. */
export class ReferenceEngine extends WarmEngine {
  /** Runs a program with another of the choices that the specification allows. */
  vary(program: Program, variation: Variation, semantics?: Partial<Semantics>): Promise<Observation> {
    return this.ask<ReferenceRequest>({ program, semantics, variation });
  }

  /** Undefined if the program is too slow to trace within the time limit. */
  async attribute(
    program: Program,
    query: AttributionQuery,
    semantics?: Partial<Semantics>,
  ): Promise<Attribution | undefined> {
    for (const isBrief of [false, true]) {
      const { attribution }: ReferenceConclusion = await this.ask<ReferenceRequest>({
        program,
        semantics,
        query: { ...query, isBrief },
      });
      if (attribution !== undefined) return attribution;
    }
    return undefined;
  }
}
