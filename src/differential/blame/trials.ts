/** Runs versions of a program on both sides. */

import type { Program } from '../../host/outcome.ts';
import { ParseError } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { Behaviour } from '../engines/attribution/queries.ts';
import { type Difference, type Engine, firstDifference, hosted, type Observation } from '../engines/index.ts';
import type { ReferenceEngine } from '../engines/index.ts';
import { type Detail, type Probed, withProbes } from './probes.ts';
import { parsed } from './tree.ts';

export interface Sides {
  readonly reference: Pick<ReferenceEngine, 'query'>;
  readonly engine: Pick<Engine, 'run'>;
  readonly semantics: Semantics;
}

export interface Trial extends Probed {
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference | undefined;
  /** The reference's. */
  readonly behaviours: readonly Behaviour[];
  readonly cost: number;
}

/** Undefined if the program is not valid. */
export function probed(
  program: Program,
  semantics: Semantics,
  detail?: Detail,
  original = program.text,
): Probed | undefined {
  const tree = parsed(program, semantics);
  if (tree instanceof ParseError) return undefined;
  return detail ? withProbes(program, tree, detail, original) : { program, insertions: { original, list: [] } };
}

/** Undefined if the reference passes its budget. An edit easily makes a loop endless, so the engine is then spared. */
export async function trial(sides: Sides, version: Probed | undefined, budget: number): Promise<Trial | undefined> {
  if (version === undefined) return undefined;
  const { reference, engine, semantics } = sides;
  const { program, insertions } = version;
  const coverage = await reference.query(program, { kind: 'coverage', insertions, budget }, semantics);
  if (coverage?.observation === undefined) return undefined;
  const { observation: expected, behaviours, cost } = coverage;
  const actual = await engine.run(hosted(program, expected.hosting), semantics);
  return { ...version, expected, actual, difference: firstDifference(expected, actual), behaviours, cost };
}
