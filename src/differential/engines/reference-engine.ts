import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { ReferenceConclusion, ReferenceRequest } from './adapters/reference.ts';
import type { Attribution, AttributionQuery } from './attribution/attribution.ts';
import { WarmEngine } from './warm-engine.ts';

/** The reference can also say why it did what it did. */
export class ReferenceEngine extends WarmEngine {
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
