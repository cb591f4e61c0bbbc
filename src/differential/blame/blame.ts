/** Finds the step behind a difference. docs/diff.md describes the method. */

import type { Program } from '../../host/outcome.ts';
import type { Behaviour } from '../engines/attribution/queries.ts';
import { type Attribution, type Difference, firstDifference, hosted, type Observation } from '../engines/index.ts';
import { divergenceOf, labelOf, originOf, signatureOf } from './divergence.ts';
import { type Detail, sightingOf, withoutSightings } from './probes.ts';
import { type NearMisses, suspicionOf } from './suspicion.ts';
import { brokenRule, isEarlyError, refusedConstruct } from './syntax.ts';
import { probed, type Sides, type Trial, trial } from './trials.ts';
import { neighbours, shrunk, withoutStatementAt } from './variants.ts';

export interface Case {
  readonly program: Program;
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference;
  /** Cite the step that one of these switches, written `k=v`, changes. */
  readonly switches?: readonly string[];
  /** Leave out shrinking and near misses, which take most of the runs. */
  readonly isQuick?: boolean;
}

/** Budgets count algorithms and runs, not time, so that a program gets the same answer on any machine. */
const FIRST_BUDGET = 5_000_000;
const RERUN_BUDGET = 6_000_000;
const MOST_SHRINKS = 60;
const MOST_NEIGHBOURS = 12;
/** Probes multiply a run's cost by about this much. */
const PROBE_COST = 30;

const NO_NEAR_MISSES: NearMisses = { agreeing: [], differing: [] };

type Differing = Trial & { readonly difference: Difference; readonly detail?: Detail };

/** Without an engine to run again, it goes by the reference's run alone. */
export async function blame(given: Omit<Sides, 'engine'> & Partial<Sides>, subject: Case): Promise<Attribution> {
  const { reference, semantics } = given;
  const { expected, actual, difference, switches = [] } = subject;
  const program = { ...subject.program, goal: hosted(subject.program, expected.hosting).goal };
  // Each further run of an engine that hangs would be slow, and one that crashes has to be started again.
  const engine = actual.ending.kind === 'timeout' ? undefined : given.engine;
  const isQuick = subject.isQuick || actual.ending.kind === 'crash';
  const sides = engine && { ...given, engine };
  const broken = isEarlyError(expected) ? brokenRule(program, semantics, expected) : undefined;
  if (broken) return broken;
  if (isEarlyError(actual))
    return sides && !isQuick ? refusedConstruct(hosted(program, expected.hosting), sides) : { steps: [] };

  const { index } = difference;
  const first = await reference.query(program, { kind: 'coverage', budget: FIRST_BUDGET, index }, semantics);
  const { behaviours = [], cost = FIRST_BUDGET, place } = first ?? {};
  const whole: Differing = { program, expected, actual, difference, behaviours, cost };
  const plain = sides && first?.observation && !isQuick ? await smallest(sides, whole) : whole;
  const rerun = sides && first?.observation && (await finest(sides, plain, program.text));
  const closest = rerun ?? whole;
  const near =
    sides && rerun && !isQuick && switches.length === 0
      ? await nearMisses(sides, program, plain.program, rerun)
      : NO_NEAR_MISSES;
  const witness = rerun && actual.ending.kind !== 'crash' ? engine : undefined;

  const query = {
    kind: 'suspects',
    insertions: closest.insertions,
    divergence: divergenceOf(closest, difference),
    suspicion: await suspicionOf({ ...given, engine: witness }, closest.behaviours, near),
    switches,
  } as const;
  const found =
    (await reference.query(closest.program, query, semantics)) ??
    (await reference.query(closest.program, { ...query, isBrief: true }, semantics));
  const origin = originOf(program.name, program.text, closest.difference);
  const steps = found?.steps ?? [];
  // Unless a probe saw it, a value may have gone wrong at any time before it was printed.
  const isLocated = origin !== undefined || query.divergence.kind !== 'value' || steps[0]?.role === 'switch';
  return { place, steps, evidence: found?.isClear && isLocated && witness ? 'strong' : 'weak', origin };
}

function runsWithin({ cost }: Trial, most: number): number {
  return Math.min(most, Math.floor(RERUN_BUDGET / Math.max(cost, 1)));
}

function budgetAfter({ cost }: Trial): number {
  return 2 * cost + 20_000;
}

/** Takes out what the difference can do without, other differences among it. */
async function smallest(sides: Sides, whole: Differing): Promise<Differing> {
  let found = whole;
  await shrunk(whole.program, sides.semantics, runsWithin(whole, MOST_SHRINKS), async (candidate) => {
    const tried = await trial(
      sides,
      probed(candidate, sides.semantics, undefined, whole.program.text),
      budgetAfter(whole),
    );
    if (!tried?.difference || signatureOf(tried.difference) !== signatureOf(whole.difference)) return false;
    found = { ...tried, difference: tried.difference };
    return true;
  });
  return found;
}

/**
 * The run with the most probes that leave the difference as it is. A minifier, for one, treats probed code otherwise.
 * Undefined if the engine does not report the probes at all, since its other reruns are then in doubt too.
 */
async function finest(sides: Sides, plain: Differing, original: string): Promise<Differing | undefined> {
  for (const detail of ['expressions', 'calls'] as const) {
    const budget = Math.min(PROBE_COST * budgetAfter(plain), RERUN_BUDGET);
    const tried = await trial(sides, probed(plain.program, sides.semantics, detail, original), budget);
    if (!tried?.difference) continue;
    const isDeaf = tried.actual.lines.length > 0 && !tried.actual.lines.some(sightingOf);
    if (isDeaf && tried.expected.lines.some(sightingOf)) return undefined;
    const printed = firstDifference(withoutSightings(tried.expected), withoutSightings(tried.actual));
    if (printed?.index === plain.difference.index && signatureOf(printed) === signatureOf(plain.difference))
      return { ...tried, difference: tried.difference, detail };
  }
  return plain;
}

async function nearMisses(sides: Sides, whole: Program, plain: Program, closest: Differing): Promise<NearMisses> {
  const { expected, actual, difference, detail } = closest;
  const around = [
    expected.lines[difference.index],
    actual.lines[difference.index],
    expected.lines[difference.index - 1],
  ];
  const labels = new Set(around.filter((line) => line !== undefined).map(labelOf));
  const placesOf = (each: Difference): string => `${labelOf(each.expected.text)} ${labelOf(each.actual.text)}`;
  const offset = sightingOf(difference.expected.text)?.start ?? 0;
  const [agreeing, differing]: Set<Behaviour>[][] = [[], []];
  for (const neighbour of neighbours(plain, sides.semantics, offset, runsWithin(closest, MOST_NEIGHBOURS))) {
    const tried = await trial(sides, probed(neighbour, sides.semantics, detail), budgetAfter(closest));
    if (tried === undefined) continue;
    if (tried.difference === undefined) {
      // A run that never gets there clears nothing.
      if (tried.expected.lines.some((line) => labels.has(labelOf(line)))) agreeing.push(new Set(tried.behaviours));
    } else if (placesOf(tried.difference) === placesOf(difference)) differing.push(new Set(tried.behaviours));
  }
  // A report often has a case that works beside the one that does not, which shrinking has taken out.
  const rest = detail && whole.text !== plain.text && withoutStatementAt(whole, sides.semantics, offset);
  const control = rest && (await trial(sides, probed(rest, sides.semantics, detail), budgetAfter(closest)));
  if (control && control.difference === undefined) agreeing.push(new Set(control.behaviours));
  return { agreeing, differing };
}
