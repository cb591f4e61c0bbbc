import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { ReferenceConclusion, ReferenceRequest } from './adapters/reference.ts';
import type { AnswerTo, Query } from './attribution/queries.ts';
import type { Variation } from './latitude/open-steps.ts';
import type { Observation } from './observation.ts';
import { WarmEngine } from './warm-engine.ts';

/** The reference can also say why it did what it did. */
export class ReferenceEngine extends WarmEngine {
  /** Runs a program with another of the choices that the specification allows. */
  vary(program: Program, variation: Variation, semantics?: Partial<Semantics>): Promise<Observation> {
    return this.ask<ReferenceRequest>({ program, semantics, variation });
  }

  /** Asks about a traced run. Undefined if the program is too slow to trace within the time limit. */
  async query<Asked extends Query>(
    program: Program,
    query: Asked,
    semantics?: Partial<Semantics>,
  ): Promise<AnswerTo<Asked> | undefined> {
    const { answer }: ReferenceConclusion = await this.ask<ReferenceRequest>({ program, semantics, query });
    return answer as AnswerTo<Asked> | undefined;
  }
}
