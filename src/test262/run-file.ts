/** Runs one test file in each mode that it asks for, and judges it as test262's INTERPRETING.md lays down. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { HarnessFile, Scenario, Thrown } from './host/scenario.ts';
import type { Semantics } from '../spec/semantics.ts';
import type { TestFile } from './checkout.ts';
import { type Metadata, readMetadata } from './metadata.ts';
import { outOfScopeFeature } from './scope.ts';
import { harnessNames, isAsyncReport, judge } from './verdict.ts';

export type TestResult =
  | { status: 'pass' }
  | { status: 'skip'; feature: string }
  | { status: 'failure' | 'timeout' | 'fault'; message: string };

type Mode = 'sloppy' | 'strict' | 'module';

const STRICT_PREFIX = '"use strict";\n';

export class FileRunner {
  private readonly harnessFiles = new Map<string, HarnessFile>();

  constructor(
    private readonly runScenario: (scenario: Scenario) => Thrown | undefined,
    private readonly harnessFolder: string,
    private readonly semantics: Semantics,
  ) {}

  run(test: TestFile): TestResult {
    let source: string, metadata: Metadata, harness: HarnessFile[];
    try {
      source = readFileSync(test.path, 'utf8');
      metadata = readMetadata(source);
      const feature = outOfScopeFeature(test.id, metadata.features, this.semantics);
      if (feature !== undefined) return { status: 'skip', feature };
      harness = harnessNames(metadata).map((name) => this.harnessFile(name));
    } catch (error) {
      return { status: 'failure', message: `cannot prepare the test: ${(error as Error).message}` };
    }
    for (const mode of modesOf(metadata)) {
      const reports: string[] = [];
      let thrown: Thrown | undefined;
      try {
        thrown = this.runScenario({
          path: test.path,
          text: mode === 'strict' ? STRICT_PREFIX + source : source,
          goal: mode === 'module' ? 'module' : 'script',
          harness,
          semantics: this.semantics,
          canBlock: !metadata.flags.includes('CanBlockIsFalse'),
          onPrint: (line) => isAsyncReport(line) && reports.push(line) > 0,
        });
      } catch (fault) {
        return { status: 'fault', message: `${mode}: internal fault: ${describeFault(fault)}` };
      }
      const problem = judge(metadata, thrown, reports);
      if (problem === undefined) continue;
      const place = thrown?.line === undefined ? '' : `, line ${thrown.line - (mode === 'strict' ? 1 : 0)}`;
      return { status: 'failure', message: `${mode}${place}: ${problem}` };
    }
    return { status: 'pass' };
  }

  private harnessFile(name: string): HarnessFile {
    let file = this.harnessFiles.get(name);
    if (file === undefined) {
      const filePath = path.join(this.harnessFolder, name);
      file = { path: filePath, text: readFileSync(filePath, 'utf8') };
      this.harnessFiles.set(name, file);
    }
    return file;
  }
}

export function modesOf({ flags }: Metadata): Mode[] {
  if (flags.includes('module')) return ['module'];
  if (flags.includes('raw') || flags.includes('noStrict')) return ['sloppy'];
  return flags.includes('onlyStrict') ? ['strict'] : ['sloppy', 'strict'];
}

/** The host's error with its innermost frames, less their folders. */
function describeFault(fault: unknown): string {
  if (!(fault instanceof Error)) return `the engine threw ${fault?.constructor?.name ?? String(fault)}`;
  const frames = fault.stack?.match(/^ +at .*/gm)?.slice(0, 4) ?? [];
  return [String(fault), ...frames.map((frame) => frame.trim().replace(/(file:)?\/\S*\//, ''))].join(' ');
}
