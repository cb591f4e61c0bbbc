import type { Arbitrary } from 'fast-check';
import * as generators from '../differential/generators/index.ts';
import { checkFields } from './arguments.ts';
import type { ProgramsOptions } from './types.ts';

/** A fast-check arbitrary of scripts about classes. They terminate, are deterministic, and need only `console.log`. */
export function programs(options: ProgramsOptions = {}): Arbitrary<string> {
  checkFields('options of programs', options, { decorators: ['string', 'boolean'] });
  return generators.programs(options);
}
