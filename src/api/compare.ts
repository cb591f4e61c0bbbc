import { finish } from '../runner/processes/pool.ts';
import { type CompareTask, STREAM_OF_SIDE } from '../runner/task.ts';
import { checkFields, givenSemanticsOf, RUN_OPTIONS } from './arguments.ts';
import { jobOf, publicOutcome } from './jobs.ts';
import type { CompareOptions, CompareResult, Program } from './types.ts';

/** Runs a program under its own semantics, or those of `base`, and under another, and says where they diverge. */
export async function compare(program: Program, options: CompareOptions): Promise<CompareResult> {
  checkFields('options of compare', options ?? {}, { ...RUN_OPTIONS, base: ['object'] });
  if ((options?.semantics ?? options?.base) === undefined) {
    throw new TypeError(
      "compare needs semantics to compare the standard with, as in { semantics: { fields: 'set' } }.",
    );
  }
  const base = options.base && givenSemanticsOf(options.base);
  const job = jobOf<CompareTask>({ kind: 'compare', base, writes: 'outputs' }, program, options);
  if (!('task' in job)) return { ...job, output: { standard: '', alternative: '' } };
  const { result, ...printed } = await finish(job);
  const output = { standard: printed[STREAM_OF_SIDE.standard], alternative: printed[STREAM_OF_SIDE.alternative] };
  if ('limit' in result) return { ...result, output };
  const refusal = Object.values(result.outcomes)
    .map(publicOutcome)
    .find((outcome) => outcome.kind === 'limit');
  return refusal ? { ...refusal, output } : { kind: 'compared', ...result.comparison };
}
