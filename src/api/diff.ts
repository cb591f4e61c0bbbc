import { compareProgram, judge, withSettledGoal } from '../differential/diff/compare.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { checkFields, givenSemanticsOf, hostSettingsOf, limitsOf, programOf, type Shape } from './arguments.ts';
import { contestFor } from './contest.ts';
import { checkOneEngine, diffResultOf, ENGINE_OPTIONS, PROGRAM_OPTIONS } from './differential.ts';
import type { DiffOptions, DiffResult, Program } from './types.ts';

const OPTIONS: Shape<DiffOptions> = { ...ENGINE_OPTIONS, ...PROGRAM_OPTIONS, allowKnown: ['boolean'] };

/** Holds another engine, or a transpiler's output, to the reference. */
export async function diff(program: Program, options: DiffOptions = {}): Promise<DiffResult> {
  checkFields('options of diff', options, OPTIONS);
  checkOneEngine('diff', options);
  const given = givenSemanticsOf(options.semantics);
  const opened = programOf(program, options.tsconfig);
  const semantics = semanticsIn(opened.project, given);
  const settled = withSettledGoal({ ...opened, settings: hostSettingsOf(options) }, semantics);
  const { reference, peer, explainer } = await contestFor(options, semantics, limitsOf(options).timeoutSeconds);
  const oracle = { reference, semantics };

  if (options.allowKnown && settled.goal === 'script') {
    // This comes first because a diagnosis is slow, and is not wanted for what is known.
    const [expected, bare] = await Promise.all([reference.run(settled, semantics), peer.run(settled, semantics)]);
    const { verdict, observation: actual, difference, allowed } = await judge(oracle, peer, settled, expected, bare);
    if (difference === undefined) return { verdict, expected, actual, ...(allowed && { allowed }) };
    // The records are tried on bare text, which has no host.
    const canBeKnown = verdict !== 'timeout' && expected.hosting === undefined;
    if (canBeKnown && !(await explainer.explain(settled.text, expected, actual)).unexplained) {
      return { verdict: 'same', expected, actual };
    }
  }

  return diffResultOf(await compareProgram(oracle, [peer], settled));
}
