import { ScriptRecord } from '../evaluator/index.ts';
import { ParseError } from '../parser/index.ts';
import { throwCompletion } from '../spec/index.ts';
import type { TraceSink } from '../trace/index.ts';
import { test262Host } from './choice/facilities.ts';
import type { HostChoice } from './choice/settings.ts';
import { printValue } from './globals/console.ts';
import { guestFailure } from './guest-failure.ts';
import { Host, type HostOptions } from './host.ts';
import { CommonJSFile } from './modules/commonjs.ts';
import { evaluateEntry, linkEntry } from './modules/entry.ts';
import type { Outcome, Program } from './outcome.ts';
import { isTest262File, openProgram } from './program.ts';

function evaluateProgram(program: Program): void {
  if (isTest262File(program)) return test262Host().runTest(program);
  const entry = openProgram(program);
  linkEntry(entry);
  evaluateEntry(entry, undefined, program.printsValue ? printValue : undefined);
}

/** Runs a program and its jobs to the end, in a new agent and realm. `emit` is told of what nothing caught. */
export function run(program: Program, options: HostOptions, emit?: TraceSink): Outcome {
  try {
    const host = new Host(options);
    const realm = host.createRealm();
    return host.enter(realm, () => {
      try {
        const exitCode = host.process.live(() => evaluateProgram(program));
        return exitCode === 0 ? { kind: 'completed' } : { kind: 'completed', exitCode };
      } catch (caught) {
        return guestFailure(caught, emit);
      } finally {
        host.close();
      }
    });
  } catch (fault) {
    return { kind: 'fault', detail: (fault instanceof Error && fault.stack) || String(fault) };
  }
}

/**
 * The host that `run` gives a program before any of it runs. It parses the program and what its declarations import, as
 * far as they load, and runs none of that. An `import()` can still bring in the node host later.
 */
export function chooseHost(program: Program, settings: Omit<HostOptions, 'print'> = {}): HostChoice {
  const host = new Host({ ...settings, print: () => {} });
  return host.enter(host.createRealm(), () => {
    let format: HostChoice['format'] = program.goal === 'module' ? 'module' : 'script';
    if (isTest262File(program)) return { host: 'test262', format: test262Host().goalOf(program) };
    try {
      const entry = openProgram(program);
      format = entry instanceof CommonJSFile ? 'commonjs' : entry instanceof ScriptRecord ? 'script' : 'module';
      linkEntry(entry);
    } catch (caught) {
      // The run will report it. A fault of the engine is thrown on.
      if (!(caught instanceof ParseError)) throwCompletion(caught);
    } finally {
      host.close();
    }
    return { host: host.facilities.name, format };
  });
}
