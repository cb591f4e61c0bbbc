import { randomInt } from 'node:crypto';
import { runCampaign } from '../differential/fuzz/fuzz.ts';
import { checkFields, limitsOf, semanticsOf, type Shape, shown } from './arguments.ts';
import { contestFor } from './contest.ts';
import { checkOneEngine, ENGINE_OPTIONS } from './differential.ts';
import type { FuzzOptions, FuzzResult } from './types.ts';

const OPTIONS: Shape<FuzzOptions> = {
  ...ENGINE_OPTIONS,
  runs: ['number'],
  seed: ['number'],
  programs: ['string'],
  maxFindings: ['number'],
  includeKnown: ['boolean'],
};

/** Holds another engine, or a transpiler's output, to the reference on generated programs. */
export async function fuzz(options: FuzzOptions = {}): Promise<FuzzResult> {
  checkFields('options of fuzz', options, OPTIONS);
  checkOneEngine('fuzz', options);
  const { runs = 1000, seed = randomInt(2 ** 31), maxFindings = 10, programs, includeKnown } = options;
  if (!Number.isSafeInteger(seed)) throw new RangeError(`seed must be a whole number, not ${seed}.`);
  for (const [name, value] of Object.entries({ runs, maxFindings })) {
    if (!Number.isSafeInteger(value) || value < 1)
      throw new RangeError(`${name} must be a whole number from 1 up, not ${value}.`);
  }
  if (programs !== undefined && !['plain', 'decorated', 'both'].includes(programs))
    throw new RangeError(`programs must be 'plain', 'decorated' or 'both', not ${shown(programs)}.`);
  const semantics = semanticsOf(options.semantics);
  const { reference, peer } = await contestFor(options, semantics, limitsOf(options).timeoutSeconds);
  const settings = { runs, seed, maxFindings, programs, includesKnown: includeKnown };
  const { tally, findings } = await runCampaign({ reference, semantics }, peer, settings);
  return {
    seed,
    tally,
    findings: findings.map(({ cause, count, program: text, reference: expected, observation: actual, difference }) => {
      return { cause, count, text, expected, actual, difference };
    }),
  };
}
