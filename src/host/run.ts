import { SourceFile } from '../trace/index.ts';
import { Host, type HostOptions } from './host.ts';
import type { Outcome, Program } from './outcome.ts';

/** Runs a program and its jobs to the end, in a new agent and realm. */
export function run(program: Program, options: HostOptions): Outcome {
  const host = new Host(options);
  const realm = host.createRealm();
  return host.enter(realm, () => {
    const script = ParseScript(new SourceFile(program.name, program.text), realm);
    if (script instanceof ParseError) throw script;
    ScriptEvaluation(script);
    host.runJobs();
    return { kind: 'completed' };
  });
}
