/** `--spec`, for any command that can quote the specification. */

import { delimiter } from 'node:path';
import { InputError } from '../host/input/decode.ts';
import type { Wording } from '../report/spec-source/wording.ts';
import type { Algorithm, Citation } from '../trace/index.ts';
import { CommandError } from './exit-status.ts';

export interface SpecArguments {
  spec?: string[] | undefined;
}

/** The wording of the selected algorithms, if the user has named a copy. Warnings go to standard error. */
export async function wordingOf(
  { spec }: SpecArguments,
  wanted: readonly Citation[] | ((algorithm: Algorithm) => boolean),
): Promise<Wording | undefined> {
  const paths = spec ?? (process.env.SPEC_EVAL_SPEC ?? '').split(delimiter).filter(Boolean);
  if (paths.length === 0) return undefined;
  const { loadWording } = await import('../report/spec-source/index.ts');
  const { loadCatalogue } = await import('../report/trace/load-catalogue.ts');
  try {
    const algorithms = typeof wanted === 'function' ? loadCatalogue().algorithms.filter(wanted) : wanted;
    const { wording, warnings } = loadWording(paths, algorithms);
    for (const warning of warnings) process.stderr.write(`spec-eval: warning: ${warning}\n`);
    return wording;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CommandError(`${spec ? '--spec' : 'SPEC_EVAL_SPEC'}: ${error.message}`);
  }
}
