import { compareProgram, judge, withSettledGoal } from '../differential/diff/compare.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { checkFields, givenSemanticsOf, hostSettingsOf, limitsOf, programOf, type Shape } from './arguments.ts';
import { contestFor } from './contest.ts';
import type { DiffOptions, DiffResult, Program } from './types.ts';

const OPTIONS: Shape<DiffOptions> = {
  engine: ['string'],
  command: ['string'],
  transform: ['function'],
  inherits: ['string'],
  keeps: ['object'],
  semantics: ['object'],
  tsconfig: ['string'],
  host: ['string'],
  env: ['object'],
  harness: ['string'],
  timeoutSeconds: ['number'],
  allowKnown: ['boolean'],
};

/** Holds another engine, or a transpiler's output, to the reference. */
export async function diff(program: Program, options: DiffOptions = {}): Promise<DiffResult> {
  checkFields('options of diff', options, OPTIONS);
  const chosen = (['engine', 'command', 'transform'] as const).filter((name) => options[name] !== undefined);
  if (chosen.length > 1) throw new TypeError(`diff takes only one of ${chosen.join(' and ')}.`);
  if (options.transform === undefined && (options.inherits ?? options.keeps) !== undefined) {
    throw new TypeError('inherits and keeps describe a transform, and there is none.');
  }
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

  const { reference: expected, isNondeterministic, results } = await compareProgram(oracle, [peer], settled);
  const [{ verdict, observation: actual, difference, allowed }] = results;
  return {
    verdict: isNondeterministic ? 'unknown' : verdict,
    expected,
    actual,
    ...(difference && { difference }),
    ...(allowed && { allowed }),
  };
}
