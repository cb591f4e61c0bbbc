/** What `diff`, `fuzz` and `shrink` share. */

import type { ProgramResult } from '../differential/diff/compare.ts';
import type { Shape } from './arguments.ts';
import type { DiffResult, EngineOptions } from './types.ts';

export const ENGINE_OPTIONS: Shape<EngineOptions> = {
  engine: ['string'],
  command: ['string'],
  transform: ['function'],
  inherits: ['string'],
  keeps: ['object'],
  semantics: ['object'],
  timeoutSeconds: ['number'],
};
export const PROGRAM_OPTIONS = {
  tsconfig: ['string'],
  host: ['string'],
  env: ['object'],
  harness: ['string'],
} as const;

export function checkOneEngine(caller: string, options: EngineOptions): void {
  const chosen = (['engine', 'command', 'transform'] as const).filter((name) => options[name] !== undefined);
  if (chosen.length > 1) throw new TypeError(`${caller} takes only one of ${chosen.join(' and ')}.`);
  if (options.transform === undefined && (options.inherits ?? options.keeps) !== undefined) {
    throw new TypeError('inherits and keeps describe a transform, and there is none.');
  }
}

export function diffResultOf({ reference: expected, isNondeterministic, results }: ProgramResult): DiffResult {
  const [{ verdict, observation: actual, difference, allowed }] = results;
  return {
    verdict: isNondeterministic ? 'unknown' : verdict,
    expected,
    actual,
    ...(difference && { difference }),
    ...(allowed && { allowed }),
  };
}
