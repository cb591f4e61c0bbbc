import { createTextWriter } from '../report/trace/index.ts';
import type { Engine } from '../runner/load-engine.ts';
import type { TraceFilter } from '../trace/index.ts';

// The bundle has no declarations.
const { runWithEvents }: Engine = await import('#dist/engine-traced.js' as string);

/** The text trace of a program named `a.js`. A fault of the engine is thrown. */
export function traceText(text: string, filter: TraceFilter = { names: ['auto'] }): string {
  let written = '';
  const writer = createTextWriter((chunk) => (written += chunk), { filter: { ...filter, program: 'a.js' } });
  const outcome = runWithEvents({ name: 'a.js', text, goal: 'detect' }, { emit: writer.write, filter });
  if (outcome.kind === 'fault') throw new Error(outcome.detail);
  writer.flush();
  return written;
}
