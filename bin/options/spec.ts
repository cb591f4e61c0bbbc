import type { Argv } from 'yargs';
import type { SpecArguments } from '../../src/cli/wording.ts';

/** For any command that can quote the specification. */
export function specOption<Others>(yargs: Argv<Others>): Argv<Others & SpecArguments> {
  return yargs.option('spec', {
    type: 'string',
    requiresArg: true,
    coerce: (given: string | string[]) => [given].flat(),
    describe: "Quote each step from your copy of the spec's or a draft's source: a file or folder. Repeatable",
    defaultDescription: '$SPEC_EVAL_SPEC',
  });
}
