/** The programs of one campaign. Each depends only on the seed and its number. */

import { createHash } from 'node:crypto';
import fc from 'fast-check';
import type { Dialect } from '../../spec/semantics.ts';
import { programs } from '../generators/index.ts';
import type { ProgramKind } from './report.ts';

export interface Generated {
  readonly text: string;
  /** The simplest program that the generator can make of it for which `stillFails` holds. */
  shrink(stillFails: (text: string) => Promise<boolean>): Promise<string>;
}

export class ProgramSource {
  private readonly arbitraries: readonly fc.Arbitrary<string>[];

  constructor(
    private readonly seed: number,
    kind: ProgramKind,
    dialect: Dialect,
    /** No transpiler can follow a direct eval. */
    private readonly allowsEval: boolean,
  ) {
    const dialects = { plain: [false], decorated: [dialect], both: [false, dialect] } as const;
    this.arbitraries = dialects[kind].map((decorators) => programs({ decorators }));
  }

  generate(run: number): Generated {
    const arbitrary = this.arbitraries[run % this.arbitraries.length];
    for (let attempt = 0; ; attempt++) {
      const seed = createHash('sha1').update(`${this.seed} ${run} ${attempt}`).digest().readInt32BE();
      const [text] = fc.sample(arbitrary, { seed, numRuns: 1 });
      if (!this.allowsEval && /\beval\(/.test(text)) continue;
      const shrink: Generated['shrink'] = async (stillFails) => {
        let smallest = text;
        const errors: unknown[] = [];
        // fast-check would take an exception for a failure, and go on.
        const passes = async (candidate: string): Promise<boolean> => {
          const fails =
            candidate === text ||
            (errors.length === 0 && (await stillFails(candidate).catch((error) => !errors.push(error))));
          if (fails) smallest = candidate;
          return !fails;
        };
        await fc.check(fc.asyncProperty(arbitrary, passes), { seed, numRuns: 1 });
        if (errors.length > 0) throw errors[0];
        return smallest;
      };
      return { text, shrink };
    }
  }
}
