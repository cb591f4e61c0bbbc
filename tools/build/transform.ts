import { foldConstants } from './constants.ts';
import { EVALUATOR } from './paths.ts';
import { addTwins } from './twins.ts';

export type Variant = 'plain' | 'traced';

export interface Transformed {
  /** Still TypeScript. */
  readonly code: string;
}

/** `generators` names the generator functions that the evaluator's files export. */
export function transform(path: string, text: string, variant: Variant, generators: readonly string[]): Transformed {
  let code = text;
  if (path.startsWith(EVALUATOR)) code = addTwins(path, code, generators);
  if (/\b(fastPaths|suspendable)\b/.test(code)) code = foldConstants(path, code, variant === 'plain');
  return { code };
}
