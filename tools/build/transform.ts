import type { Algorithm, UntracedCitation } from '../../src/trace/catalogue.ts';
import { foldConstants } from './constants.ts';
import { flattenDelegation } from './flatten.ts';
import { instrument } from './instrument.ts';
import { type Pass, PASSES } from './passes.ts';
import { hasTwins } from './paths.ts';
import { addTwins } from './twins.ts';

export type Variant = 'plain' | 'traced';

export interface Transformed {
  /** Still TypeScript. */
  readonly code: string;
  /** Those that it traces. */
  readonly algorithms: readonly Algorithm[];
  readonly untraced?: readonly UntracedCitation[];
}

/** `generators` names the generator functions that the evaluator's files export. */
export function transform(
  path: string,
  text: string,
  variant: Variant,
  generators: readonly string[],
  passes: readonly Pass[] = variant === 'plain' ? PASSES : [],
): Transformed {
  const traced = variant === 'traced' ? instrument(path, text) : undefined;
  let code = traced?.code ?? text;
  if (hasTwins(path)) code = addTwins(path, code, generators);
  if (/\b(fastPaths|suspendable)\b/.test(code)) code = foldConstants(path, code, passes.includes('fast-paths'));
  if (passes.includes('flatten') && code.includes('function*')) code = flattenDelegation(path, code);
  return { code, algorithms: traced?.algorithms ?? [], untraced: traced?.untraced };
}
