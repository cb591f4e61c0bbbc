import { checkFields, RUN_OPTIONS } from './arguments.ts';
import { finish, jobOf } from './guest/execution.ts';
import { STREAM_OF_SIDE } from './guest/protocol.ts';
import type { CompareOptions, CompareResult, Program } from './types.ts';

/** Runs a program under the standard semantics and under another, and says where they part. */
export async function compare(program: Program, options: CompareOptions): Promise<CompareResult> {
  checkFields('options of compare', options ?? {}, RUN_OPTIONS);
  if (options?.semantics === undefined) {
    throw new TypeError(
      "compare needs semantics to compare the standard with, as in { semantics: { fields: 'set' } }.",
    );
  }
  const { result, ...output } = await finish(jobOf('compare', program, options));
  if (result.kind !== 'limit') return result as CompareResult;
  const { standard, alternative } = STREAM_OF_SIDE;
  return { ...result, output: { standard: output[standard], alternative: output[alternative] } };
}
