import { hasModuleSyntax } from '../parser/index.ts';
import { agent } from '../spec/index.ts';
import { SourceFile, type TraceSink } from '../trace/index.ts';
import { guestFailure } from './guest-failure.ts';
import { Host, type HostOptions } from './host.ts';
import { evaluateEntry, linkEntry, parseEntry } from './modules/entry.ts';
import type { Outcome, Program } from './outcome.ts';

function evaluateProgram(program: Program): void {
  const file = new SourceFile(program.name, program.text);
  const isModule =
    program.goal === 'module' || (program.goal === 'detect' && hasModuleSyntax(file, agent.extensions.syntax));
  const entry = parseEntry(file, isModule ? 'module' : 'script', program.path);
  linkEntry(entry);
  evaluateEntry(entry);
}

/** Runs a program and its jobs to the end, in a new agent and realm. `emit` is told of what nothing caught. */
export function run(program: Program, options: HostOptions, emit?: TraceSink): Outcome {
  try {
    const host = new Host(options);
    const realm = host.createRealm();
    return host.enter(realm, () => {
      try {
        evaluateProgram(program);
        return { kind: 'completed' };
      } catch (caught) {
        return guestFailure(caught, emit);
      }
    });
  } catch (fault) {
    return { kind: 'fault', detail: (fault instanceof Error && fault.stack) || String(fault) };
  }
}
