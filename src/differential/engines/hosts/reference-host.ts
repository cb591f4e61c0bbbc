/** The reference's side: it gives a program the host that `run` would, and says which that was. */

import { SourceTextModuleRecord } from '../../../evaluator/index.ts';
import { ErrorObject, peek, type Value } from '../../../spec/index.ts';
import { missingFacilityOf } from '../../../host/choice/missing.ts';
import { HOST_NAMES } from '../../../host/choice/settings.ts';
import { currentHost } from '../../../host/current-host.ts';
import { CommonJSFile } from '../../../host/modules/commonjs.ts';
import type { Entry } from '../../../host/modules/entry.ts';
import type { Program } from '../../../host/outcome.ts';
import { isTest262File, openProgram } from '../../../host/program.ts';
import {
  harnessFolder,
  parseTest,
  prepareTest,
  singleFileHost,
  SNIPPET_HARNESS,
} from '../../../test262/host/single-file.ts';
import { harnessNames } from '../../../test262/verdict.ts';
import type { Hosting } from './hosting.ts';

/** What engines' shells, their test suites and test runners define, and none of our hosts does. */
const TESTERS_NAME =
  /^(load|quit|gc|read|readline|drainJobQueue|drainMicrotasks|noInline|d8|\$vm|debug|reportCompare|should[A-Z]\w*|assert\w*|verify[A-Z]\w*|asyncTest|describe|it|test|expect|(before|after)(Each|All))$/;

export class ReferenceHosting {
  private format: Hosting['format'];
  private test: { readonly isStrict: boolean; readonly names: readonly string[] } | undefined = undefined;

  constructor(private readonly program: Program) {
    this.format = program.goal === 'module' ? 'module' : 'script';
  }

  /** Parses the program, and provides its host. Throws a ParseError or a ThrowCompletion. */
  open(): Entry | CommonJSFile {
    // The format of a TypeScript file depends on its settings too, so it has not been settled.
    const program = this.program.project ? this.program : { ...this.program, goal: this.format as 'script' | 'module' };
    if (!isTest262File(program)) {
      const entry = openProgram(program);
      if (entry instanceof CommonJSFile) this.format = 'commonjs';
      else if (entry instanceof SourceTextModuleRecord) this.format = 'module';
      return entry;
    }
    const { metadata, file } = prepareTest(program, []);
    this.format = singleFileHost.goalOf(program);
    this.test = {
      isStrict: this.format === 'script' && metadata.flags.includes('onlyStrict'),
      names: harnessNames(metadata),
    };
    return parseTest(file, program, metadata);
  }

  /** Undefined for the bare host. An `import()` can add to it, so ask once the run is over. */
  describe(): Hosting | undefined {
    const { format, test } = this;
    const hosts = HOST_NAMES.filter((name) => name !== 'bare' && currentHost().facilities.has(name));
    if (hosts.length === 0) return undefined;
    if (!hosts.includes('test262')) return { hosts, format };
    const harness = { folder: harnessFolder(), names: test?.names ?? SNIPPET_HARNESS };
    return { hosts, format, harness, test: test && { isStrict: test.isStrict } };
  }
}

/** What the program lacked, if that value was thrown for want of something that lies outside the language. */
export function lackOf(thrown: Value): string | undefined {
  if (!(thrown instanceof ErrorObject)) return undefined;
  const [name, message, code] = ['name', 'message', 'code'].map((key) => peek(thrown, key));
  if (typeof message !== 'string') return undefined;
  const undeclared = name === 'ReferenceError' ? /^(\S+) is not defined$/.exec(message)?.[1] : undefined;
  if (undeclared !== undefined && TESTERS_NAME.test(undeclared)) return undeclared;
  const isUnloaded =
    code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND' || code === 'ERR_UNKNOWN_FILE_EXTENSION';
  const absent = /^cannot include (\S+):/.exec(message) ?? (isUnloaded ? /'([^']+)'/.exec(message) : null);
  return missingFacilityOf(thrown) ?? absent?.[1];
}
