import { createHash } from 'node:crypto';
import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Oracle } from '../diff/index.ts';
import { type Engine, firstDifference } from '../engines/index.ts';
import type { Finding, ProgramKind } from './report.ts';
import { afterwards, FORMATTERS, type Provenance, provenanceOf, recordedProgram, testFile } from './test-file.ts';

export interface Origin {
  readonly oracle: Oracle;
  readonly engine: Engine;
  readonly seed: number;
  readonly programs: ProgramKind;
}

/** A finding cannot be written. */
export class SaveError extends Error {
  constructor(
    readonly path: string,
    override readonly cause: unknown,
  ) {
    super(`cannot write ${path}`);
  }
}

/** The test prints values in the brief way, if the engine's fault shows in that. */
async function testOf(finding: Finding, provenance: Provenance, { oracle, engine }: Origin): Promise<string> {
  const { program, reference } = finding;
  let test = '';
  for (const formatter of [FORMATTERS.brief, FORMATTERS.canonical]) {
    const report = afterwards(program, '$lines.forEach(function (line) { console.log(line); });');
    const recorded = `${recordedProgram(program, reference.ending, formatter)}\n${report}`;
    const [expected, actual] = await Promise.all(
      [oracle.reference, engine].map((each) => each.run(recorded, oracle.semantics)),
    );
    test = testFile(finding, provenance, formatter, expected.lines);
    if (expected.ending.kind === 'completed' && firstDifference(expected, actual) !== undefined) break;
  }
  return test;
}

function fileName({ program, difference }: Finding, { engine, semantics }: Provenance): string {
  const hash = createHash('sha256')
    .update(JSON.stringify([engine, semantics, program]))
    .digest('hex')
    .slice(0, 10);
  const words = [engine.includes('{}') ? 'shell' : engine, difference.steps[0]?.op ?? 'syntax', hash];
  return `${words.map((word) => word.replace(/[^\w-]/g, '')).join('-')}.js`;
}

/** Returns the path. The name stands for the program, so a file that is there already is left as it is. */
export async function saveFinding(folder: string, finding: Finding, origin: Origin): Promise<string> {
  const { engine, seed, programs, oracle } = origin;
  const provenance = provenanceOf(
    { engine: engine.name, engineVersion: engine.version, programs, seed, run: finding.run },
    oracle.semantics,
  );
  const path = join(folder, fileName(finding, provenance));
  if (existsSync(path)) return path;
  const test = await testOf(finding, provenance, origin);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, test);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new SaveError(path, error);
  }
  return path;
}
