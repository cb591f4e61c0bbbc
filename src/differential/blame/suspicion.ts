/**
 * Says how little is known in favour of each thing that the reference's steps did. A step is cleared by each program
 * that takes it and on which the engine agrees: the samples of the language, and near misses of the user's own program.
 */

import type { Behaviour } from '../engines/attribution/queries.ts';
import { asProgram, firstDifference, type Observation } from '../engines/index.ts';
import { SAMPLES } from './samples.ts';
import { probed, type Sides } from './trials.ts';
import type { Program } from '../../host/outcome.ts';

interface Sample {
  readonly program: Program;
  readonly expected: Observation;
  readonly behaviours: ReadonlySet<Behaviour>;
  readonly verdicts: WeakMap<object, Promise<boolean | undefined>>;
}

/** The behaviours of near misses, by whether the engine agrees on them. */
export interface NearMisses {
  readonly agreeing: readonly ReadonlySet<Behaviour>[];
  readonly differing: readonly ReadonlySet<Behaviour>[];
}

/** Above 1, so that the first programs to agree count for the most. */
const CLEARING = 1.25;
const SAMPLE_BUDGET = 1_000_000;
/** A sample is run on the engine only if it shares a behaviour with the program that no more samples than this have. */
const RARE = 4;

/** By reference, and then by semantics. */
const traced = new WeakMap<object, Map<string, Promise<Sample[]>>>();

async function traceSamples({ reference, semantics }: Omit<Sides, 'engine'>): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const text of SAMPLES) {
    const version = probed(asProgram(text), semantics, 'expressions');
    if (version === undefined) continue;
    const { program, insertions } = version;
    const coverage = await reference.query(program, { kind: 'coverage', insertions, budget: SAMPLE_BUDGET }, semantics);
    const expected = coverage?.observation;
    if (expected)
      samples.push({ program, expected, behaviours: new Set(coverage.behaviours), verdicts: new WeakMap() });
  }
  return samples;
}

function samplesOn(sides: Omit<Sides, 'engine'>): Promise<Sample[]> {
  const bySemantics = traced.get(sides.reference) ?? new Map<string, Promise<Sample[]>>();
  const key = JSON.stringify(sides.semantics);
  const samples = bySemantics.get(key) ?? traceSamples(sides);
  traced.set(sides.reference, bySemantics.set(key, samples));
  return samples;
}

/** Undefined if the engine cannot run it, which says nothing about any step. */
function agreesOn({ engine, semantics }: Sides, { program, expected, verdicts }: Sample): Promise<boolean | undefined> {
  const verdict =
    verdicts.get(engine) ??
    engine
      .run(program, semantics)
      .then((actual) => (actual.lines.length > 0 ? !firstDifference(expected, actual) : undefined));
  verdicts.set(engine, verdict);
  return verdict;
}

/** Without an engine to ask, it is taken to agree on each sample. */
export async function suspicionOf(
  sides: Omit<Sides, 'engine'> & Partial<Sides>,
  behaviours: readonly Behaviour[],
  near: NearMisses,
): Promise<Record<Behaviour, number>> {
  const samples = await samplesOn(sides);
  const rare = behaviours.filter((each) => samples.filter((sample) => sample.behaviours.has(each)).length <= RARE);
  const [agreeing, differing]: ReadonlySet<Behaviour>[][] = [[], []];
  for (const sample of samples) {
    const { engine } = sides;
    const isTelling = engine !== undefined && rare.some((each) => sample.behaviours.has(each));
    const agrees = isTelling ? await agreesOn({ ...sides, engine }, sample) : true;
    (agrees === false ? differing : agreeing).push(sample.behaviours);
  }
  // So many failures have some other cause.
  if (differing.length > samples.length / 3) agreeing.push(...differing.splice(0));
  const known = new Set([...behaviours, ...agreeing.flatMap((each) => [...each])]);
  return Object.fromEntries(
    [...known].map((behaviour) => {
      const count = (runs: readonly ReadonlySet<Behaviour>[]): number =>
        runs.filter((run) => run.has(behaviour)).length;
      const needed = (1 + count(near.differing)) / (1 + near.differing.length);
      const accused = 1 + count(differing) / Math.max(1, differing.length);
      const cleared = 1 + count(agreeing) + (2 * count(near.agreeing)) / Math.max(1, near.agreeing.length);
      return [behaviour, (needed ** 2 * accused) / cleared ** CLEARING];
    }),
  );
}
