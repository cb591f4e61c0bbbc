/** Asks `diff`'s diagnosis about an engine with a planted fault, and judges its first citation. */

import { readFileSync } from 'node:fs';
import { diagnose, type Diagnosis } from '../../src/differential/diff/index.ts';
import { answer } from '../../src/differential/engines/attribution/attribute.ts';
import type { AnswerTo, Query } from '../../src/differential/engines/attribution/queries.ts';
import { asProgram, type Engine, firstDifference } from '../../src/differential/engines/index.ts';
import type * as Bundle from '../../src/engine.ts';
import type { Program } from '../../src/host/outcome.ts';
import { loadCatalogue } from '../../src/report/trace/load-catalogue.ts';

import { type Semantics, STANDARD_SEMANTICS } from '../../src/spec/semantics.ts';
import type { Algorithm } from '../../src/trace/index.ts';
import { CLASS_REPORTS } from './class-reports.ts';
import { FAULTS } from './faults.ts';
import { LANGUAGE_FAULTS, type ReportedFault } from './language-faults.ts';
import { inProcess } from './plant.ts';

const CLASS_FAULTS: readonly ReportedFault[] = FAULTS.map((fault) => ({
  ...fault,
  program: CLASS_REPORTS[fault.name],
}));
export const REPORTED_FAULTS = [...CLASS_FAULTS, ...LANGUAGE_FAULTS];

export interface Blamed {
  readonly diagnosis: Diagnosis;
  readonly faulty: Algorithm;
  /** Where the faulty algorithm stands among the citations, or -1. */
  readonly rank: number;
}

const built = (variant: string): Promise<typeof Bundle> => import(`#dist/engine-${variant}.js`);
const [plain, traced] = [await built('plain'), await built('traced')];

export const REFERENCE = {
  ...inProcess(plain),
  async query<Asked extends Query>(program: Program, query: Asked, semantics?: Partial<Semantics>) {
    return answer(traced, { program, semantics }, query) as AnswerTo<Asked>;
  },
};

/** The algorithm whose tag is the last before the edit. A helper above the first tag belongs to that one. */
function faultyAlgorithm({ file, anchor }: ReportedFault): Algorithm {
  const text = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
  const line = text.slice(0, text.indexOf(anchor) + anchor.length).split('\n').length;
  const inFile = loadCatalogue().algorithms.filter((each) => each.file === file);
  return inFile.findLast((each) => each.line <= line) ?? inFile[0];
}

export async function blameFor(fault: ReportedFault, engine: Engine, reference = REFERENCE): Promise<Blamed> {
  const program = asProgram(`const log = [];\n${fault.program}\nsetTimeout(() => console.log(log.join()));`);
  const [expected, actual] = [await reference.run(program), await engine.run(program)];
  const difference = firstDifference(expected, actual);
  if (difference === undefined) throw new Error(`its program does not show the fault "${fault.name}"`);
  const oracle = { reference, semantics: STANDARD_SEMANTICS };
  const diagnosis = await diagnose(oracle, program, expected, actual, difference, { engine });
  const faulty = faultyAlgorithm(fault);
  const rank = diagnosis.steps.findIndex(
    ({ op, clause, production }) => op === faulty.op && clause === faulty.clause && production === faulty.production,
  );
  return { diagnosis, faulty, rank };
}
