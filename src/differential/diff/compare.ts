/** Compares engines with the reference on a program. Plain data goes in and comes out. */

import { syntaxOf } from '../../extensions/syntax.ts';
import type { Program } from '../../host/outcome.ts';
import { hasModuleSyntax } from '../../parser/index.ts';
import { departures, type Semantics } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';
import {
  allowance,
  type Attribution,
  type Difference,
  type Engine,
  firstDifference,
  hosted,
  type HostedProgram,
  type Observation,
  type OpenStep,
  type ReferenceEngine,
} from '../engines/index.ts';
import { blame } from '../blame/blame.ts';
import { hasDirectEval, missingSyntax } from './missing-syntax.ts';
import { moduleGraph, needsNodesLoader } from './module-graph.ts';
import { explainBySwitches, type SwitchExplanation } from './switches.ts';

/** It is `unknown` if the reference itself gave no answer. */
export type Verdict = 'same' | 'implementation-defined' | 'differs' | 'unsupported' | 'crash' | 'timeout' | 'unknown';

export interface Judgement {
  readonly verdict: Verdict;
  readonly observation: Observation;
  readonly difference?: Difference;
  /** With `implementation-defined`: where the two first part, and the steps that allow both. */
  readonly allowed?: Difference & { readonly steps: readonly OpenStep[] };
}

/** What is known of the reasons for a difference. */
export interface Diagnosis extends Attribution {
  readonly explainedBy?: SwitchExplanation;
}

export interface EngineResult extends Omit<Judgement, 'difference'> {
  readonly engine: string;
  readonly difference?: Difference & Diagnosis;
}

export interface ProgramResult {
  readonly file: string;
  readonly goal: 'script' | 'module';
  /** Of a TypeScript file: what it ran under, by its tsconfig.json and the flags. */
  readonly semantics?: Semantics;
  readonly reference: Observation;
  /** Set if the reference differs from itself, as when the program prints the time or a random number. */
  readonly isNondeterministic?: true;
  readonly results: readonly EngineResult[];
}

/** The reference, and the semantics that it follows. */
export interface Oracle {
  readonly reference: ReferenceEngine;
  readonly semantics: Semantics;
}

export function hasAnswer({ ending }: Observation): boolean {
  return ending.kind === 'completed' || ending.kind === 'threw';
}

function isEarlyError({ ending }: Observation): boolean {
  return ending.kind === 'threw' && ending.phase === 'early';
}

function unsupported(detail: string): Judgement {
  return { verdict: 'unsupported', observation: { lines: [], ending: { kind: 'unsupported', detail } } };
}

/**
 * `observation` is what the engine made of the program as it stands. If the reference gave the program a host, the engine
 * runs it again with that one, so take the observation from the result.
 */
export async function judge(
  oracle: Oracle,
  engine: Engine,
  program: HostedProgram,
  expected: Observation,
  observation: Observation,
): Promise<Judgement> {
  const actual = expected.hosting === undefined ? observation : await runAfter(oracle, engine, program, expected);
  return judgeHosted(oracle, engine, program, expected, actual);
}

/** An engine runs TypeScript with its types taken out, which is right only under the standard's fields and decorators. */
function compilerSettingsLacked({ name, traits }: Engine, { fields, decorators }: Semantics): string | undefined {
  const settings = departures({ fields, decorators });
  if (settings.length === 0 || name === 'reference' || (traits?.isTranspiler && !traits.needsJavaScript))
    return undefined;
  return `${settings.join(' and ')}, which this TypeScript file needs. Try a compiler, as with --engine typescript`;
}

/** Runs a program on an engine, with the host that the reference gave it. */
export function runAfter(
  { semantics }: Oracle,
  engine: Engine,
  program: HostedProgram,
  expected: Observation,
): Promise<Observation> {
  const detail = program.project && compilerSettingsLacked(engine, semantics);
  if (detail !== undefined) return Promise.resolve(unsupported(detail).observation);
  return engine.run(hosted(program, expected.hosting), semantics);
}

/** Like `judge`, for an observation from `runAfter`. */
export async function judgeHosted(
  { reference, semantics }: Oracle,
  engine: Engine,
  program: Program,
  expected: Observation,
  observation: Observation,
): Promise<Judgement> {
  const { kind } = observation.ending;
  if (expected.missing !== undefined) return { verdict: 'unknown', observation };
  if (kind === 'unsupported') return { verdict: kind, observation };
  if (!hasAnswer(expected)) return { verdict: kind === 'crash' || kind === 'timeout' ? kind : 'unknown', observation };
  if (isEarlyError(observation) && !isEarlyError(expected)) {
    const graph = moduleGraph(hosted(program, expected.hosting), semantics.decorators);
    const detail = await missingSyntax(engine, graph, semantics.decorators);
    if (detail !== undefined) return unsupported(detail);
  }
  if (isEarlyError(expected) && !isEarlyError(observation) && engine.traits?.leavesEarlyErrors) {
    return unsupported('some early errors without its type checker, which does not run here');
  }
  const difference = firstDifference(expected, observation);
  if (difference === undefined) return { verdict: 'same', observation };
  const hasNotLoaded = kind !== 'completed' && observation.lines.length === 0 && !isEarlyError(expected);
  if (engine.traits?.hasOwnLoader && hasNotLoaded && needsNodesLoader(program)) {
    return unsupported("Node's way to import packages, CommonJS and node: modules");
  }
  if (engine.traits?.keeps?.directEval === false && hasDirectEval(program, semantics.decorators)) {
    return unsupported('direct eval');
  }
  if (kind === 'crash' || kind === 'timeout') return { verdict: kind, observation, difference };
  const contested = { program, semantics, expected, actual: observation, traits: engine.traits };
  const { remaining, steps } = await allowance(reference, contested);
  if (remaining !== undefined) return { verdict: 'differs', observation, difference: remaining };
  if (steps.length === 0) return { verdict: 'same', observation };
  return { verdict: 'implementation-defined', observation, allowed: { ...difference, steps } };
}

export interface DiagnosisOptions {
  /** The engine that differs. With it, the cause is sought by running both sides again. */
  readonly engine?: Pick<Engine, 'run'>;
  readonly isQuick?: boolean;
  readonly triesDialects?: boolean;
}

export async function diagnose(
  { reference, semantics }: { reference: Engine & Pick<ReferenceEngine, 'query'>; semantics: Semantics },
  program: Program,
  expected: Observation,
  actual: Observation,
  difference: Difference,
  { engine, isQuick, triesDialects = false }: DiagnosisOptions = {},
): Promise<Diagnosis> {
  const { index } = difference;
  const canExplain = hasAnswer(actual) && !isEarlyError(actual);
  const explainedBy = canExplain
    ? await explainBySwitches(reference, { program, semantics, actual, index, triesDialects })
    : undefined;
  // A switch marks its step with the value that is not standard, which may be the reference's or the engine's.
  const [name] = explainedBy?.settings[0].split('=') ?? [];
  const switches = explainedBy ? [explainedBy.settings[0], `${name}=${semantics[name as keyof Semantics]}`] : [];
  const subject = { program, expected, actual, difference, switches, isQuick };
  return { ...(await blame({ reference, engine, semantics }, subject)), explainedBy };
}

export function withSettledGoal(given: HostedProgram, semantics: Semantics): HostedProgram {
  // The format of a TypeScript file depends on its settings too, and is the reference's to find.
  if (given.project !== undefined) return given;
  const isModule =
    given.goal === 'module' ||
    (given.goal === 'detect' && hasModuleSyntax(new SourceFile(given.name, given.text), syntaxOf(semantics)));
  return { ...given, goal: isModule ? 'module' : 'script' };
}

/** The reference runs first, to choose the host. The engines then run at the same time. */
export async function compareProgram(
  oracle: Oracle,
  engines: readonly Engine[],
  given: HostedProgram,
): Promise<ProgramResult> {
  const { reference, semantics } = oracle;
  const program = withSettledGoal(given, semantics);
  const expected = await reference.run(program, semantics);
  const judgements = await Promise.all(
    engines.map(async (engine) =>
      judgeHosted(oracle, engine, program, expected, await runAfter(oracle, engine, program, expected)),
    ),
  );
  const hasDifference = judgements.some(({ verdict }) => verdict === 'differs');
  const isNondeterministic =
    (hasDifference && firstDifference(expected, await reference.run(program, semantics)) !== undefined) || undefined;
  const results: EngineResult[] = [];
  for (const [index, { difference, ...judgement }] of judgements.entries()) {
    // A transpiler has been told which dialect to follow.
    const triesDialects = !engines[index].traits?.isTranspiler;
    const diagnosed = difference && {
      ...difference,
      ...(await diagnose(oracle, program, expected, judgement.observation, difference, {
        engine: engines[index],
        triesDialects,
      })),
    };
    results.push({ engine: engines[index].name, ...judgement, difference: diagnosed });
  }
  const { goal } = hosted(program, expected.hosting) as Pick<ProgramResult, 'goal'>;
  const ofProject = program.project && { semantics };
  return { file: program.name, goal, ...ofProject, reference: expected, isNondeterministic, results };
}
