import { ParseScript, ScriptEvaluation } from '../evaluator/index.ts';
import { ParseError } from '../parser/index.ts';
import type { Realm } from '../spec/index.ts';
import { SourceFile } from '../trace/index.ts';
import { guestFailure } from './guest-failure.ts';
import { Host, type HostOptions } from './host.ts';
import type { Outcome, Program } from './outcome.ts';

function evaluateProgram(program: Program, host: Host, realm: Realm): void {
  const script = ParseScript(new SourceFile(program.name, program.text), realm);
  if (script instanceof ParseError) throw script;
  ScriptEvaluation(script);
  host.runJobs();
}

/** Runs a program and its jobs to the end, in a new agent and realm. It never throws. */
export function run(program: Program, options: HostOptions): Outcome {
  try {
    const host = new Host(options);
    const realm = host.createRealm();
    return host.enter(realm, () => {
      try {
        evaluateProgram(program, host, realm);
        return { kind: 'completed' };
      } catch (caught) {
        return guestFailure(caught);
      }
    });
  } catch (fault) {
    return { kind: 'fault', detail: (fault instanceof Error && fault.stack) || String(fault) };
  }
}
