/** Reduces a program of the user's while an engine differs on it in the same way. */

import {
  compareProgram,
  hasAnswer,
  judgeHosted,
  type Oracle,
  type ProgramResult,
  withSettledGoal,
} from '../diff/index.ts';
import { type Engine, firstDifference, hosted, type HostedProgram } from '../engines/index.ts';
import { gistOf } from './gist.ts';
import { minimize } from './minimize.ts';
import { treeOf } from './tree.ts';

export interface ShrinkOptions {
  /** For each run of the whole program. */
  readonly timeoutSeconds: number;
  /** Called after each trial, with the smallest program so far. */
  onProgress?(progress: { readonly trials: number; readonly text: string }): void;
}

export interface Shrunk {
  /** The program as it was given, if there is no steady difference to keep. */
  readonly text: string;
  readonly trials: number;
  /** The comparison on that text. */
  readonly result: ProgramResult;
}

/** Above this many lines, the numbers that differ may change: a total depends on all that went into it. */
const SHORT_ENOUGH = 9;

export function lineCount(text: string): number {
  return text.trimEnd().split('\n').length;
}

export async function shrink(
  oracle: Oracle,
  engine: Engine,
  given: HostedProgram,
  { timeoutSeconds, onProgress }: ShrinkOptions,
): Promise<Shrunk> {
  const { reference, semantics } = oracle;
  const whole = withSettledGoal(given, semantics);
  const withText = (text: string): HostedProgram => (text === whole.text ? whole : { ...whole, text, isEdited: true });

  async function gistFor(text: string, seconds: number): Promise<string | undefined> {
    const program = withText(text);
    const expected = await reference.run(program, semantics, seconds);
    if (!hasAnswer(expected)) return undefined;
    const actual = await engine.run(hosted(program, expected.hosting), semantics, seconds);
    const { difference } = await judgeHosted(oracle, engine, program, expected, actual);
    return difference && gistOf(difference, expected, actual);
  }

  let [text, trials] = [whole.text, 0];
  const start = performance.now();
  const gist = await gistFor(text, timeoutSeconds);
  // A cut can make a loop endless, so a trial gets little more time than the whole program took.
  const seconds = Math.min(timeoutSeconds, 1 + (3 * (performance.now() - start)) / 1000);
  const isSteady = async (): Promise<boolean> =>
    firstDifference(await reference.run(whole, semantics), await reference.run(whole, semantics)) === undefined;

  async function keeping(isSame: (other: string) => boolean): Promise<void> {
    await minimize(
      text,
      (candidate) => treeOf(withText(candidate), semantics),
      async (candidate) => {
        const other = await gistFor(candidate, seconds);
        const stays = other !== undefined && isSame(other);
        if (stays) text = candidate;
        trials++;
        onProgress?.({ trials, text });
        return stays;
      },
    );
  }

  if (gist !== undefined && (await isSteady())) {
    await keeping((other) => other === gist);
    const withoutNumbers = (each: string): string => each.replace(/-?\d+(\.\d+)?/g, '0');
    if (lineCount(text) > SHORT_ENOUGH && /\d/.test(gist))
      await keeping((other) => withoutNumbers(other) === withoutNumbers(gist));
  }
  return { text, trials, result: await compareProgram(oracle, [engine], withText(text)) };
}
