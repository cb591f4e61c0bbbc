/** `--spec`, for any command that can quote the specification. */

import { delimiter } from 'node:path';
import type { Argv } from 'yargs';
import { InputError } from '../../src/host/input/decode.ts';
import type { Wording } from '../../src/report/spec-source/wording.ts';
import type { Algorithm, Citation } from '../../src/trace/index.ts';
import { protectInput } from './destinations.ts';
import { CommandError } from './exit-status.ts';

export interface SpecArguments {
  spec?: string[] | undefined;
}

export function specOption<Others>(yargs: Argv<Others>): Argv<Others & SpecArguments> {
  return yargs.option('spec', {
    type: 'string',
    requiresArg: true,
    coerce: (given: string | string[]) => [given].flat(),
    describe: "Quote each step from your copy of the spec's or a draft's source: a file or folder. Repeatable",
    defaultDescription: '$SPEC_EVAL_SPEC',
  });
}

/** The wording of the selected algorithms, if the user has named a copy. Warnings go to standard error. */
export async function wordingOf(
  { spec, out }: SpecArguments & { readonly out?: string },
  wanted: readonly Citation[] | ((algorithm: Algorithm) => boolean),
): Promise<Wording | undefined> {
  const paths = spec ?? (process.env.SPEC_EVAL_SPEC ?? '').split(delimiter).filter(Boolean);
  if (paths.length === 0) return undefined;
  const { loadWording } = await import('../../src/report/spec-source/index.ts');
  const { loadCatalogue } = await import('../../src/report/trace/load-catalogue.ts');
  try {
    const algorithms = typeof wanted === 'function' ? loadCatalogue().algorithms.filter(wanted) : wanted;
    const { wording, warnings, files } = loadWording(paths, algorithms);
    for (const file of files) if (out !== undefined) protectInput(out, file);
    for (const warning of warnings) process.stderr.write(`spec-eval: warning: ${warning}\n`);
    return wording;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CommandError(`${spec ? '--spec' : 'SPEC_EVAL_SPEC'}: ${error.message}`);
  }
}
