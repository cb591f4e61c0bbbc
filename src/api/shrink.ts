import * as shrinking from '../differential/shrink/shrink.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { checkFields, givenSemanticsOf, hostSettingsOf, limitsOf, programOf, type Shape } from './arguments.ts';
import { contestFor } from './contest.ts';
import { checkOneEngine, diffResultOf, ENGINE_OPTIONS, PROGRAM_OPTIONS } from './differential.ts';
import type { Program, ShrinkOptions, ShrinkResult } from './types.ts';

const OPTIONS: Shape<ShrinkOptions> = { ...ENGINE_OPTIONS, ...PROGRAM_OPTIONS, onProgress: ['function'] };

/** Reduces a program while an engine differs on it in the same way. It writes no file. */
export async function shrink(program: Program, options: ShrinkOptions = {}): Promise<ShrinkResult> {
  checkFields('options of shrink', options, OPTIONS);
  checkOneEngine('shrink', options);
  const { timeoutSeconds } = limitsOf(options);
  const whole = { ...programOf(program, options.tsconfig), settings: hostSettingsOf(options) };
  const semantics = semanticsIn(whole.project, givenSemanticsOf(options.semantics));
  const { reference, peer } = await contestFor(options, semantics, timeoutSeconds);
  const settings = { timeoutSeconds, onProgress: options.onProgress };
  const { text, result } = await shrinking.shrink({ reference, semantics }, peer, whole, settings);
  return { text, ...diffResultOf(result) };
}
