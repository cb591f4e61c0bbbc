import type * as Bundle from '../../../engine.ts';
import { SourceFile, type TraceEvent, type TraceLocation } from '../../../trace/index.ts';
import { readSource } from '../../../host/input/read-source.ts';
import type { Program } from '../../../host/outcome.ts';
import { PRELUDE } from '../prelude.ts';
import type { Request } from '../wire.ts';
import type { Attribution, AttributionQuery } from './attribution.ts';
import { Follower } from './follower.ts';

const BRIEF_FILTER = ['classes', 'EvaluateCall', 'OrdinaryDefineOwnProperty', 'OrdinaryGetOwnProperty'];

/** Thrown through the engine, to end the run. */
class Reached {}

/** Runs the program on the traced engine as far as the line that the query names. */
export function attribute(
  { observe }: typeof Bundle,
  { program, semantics }: Request,
  query: AttributionQuery,
): Attribution {
  const follower = new Follower(query);
  let printed = 0;
  let found: Attribution | undefined;
  const reach = (loc: TraceLocation | null | undefined): never => {
    found ??= { place: loc ? placeOf(loc, program) : undefined, steps: follower.steps() };
    throw new Reached();
  };
  const print = (): void => (printed++ === query.index ? reach(follower.lastCall) : follower.forgetRecent());
  const emit = (event: TraceEvent): void => (event.event === 'uncaught' ? reach(event.loc) : follower.follow(event));
  try {
    observe(program, {
      prelude: PRELUDE,
      print,
      semantics,
      trace: { filter: { names: query.isBrief ? BRIEF_FILTER : ['all'] }, emit },
    });
  } catch (caught) {
    if (!(caught instanceof Reached)) throw caught;
  }
  return found ?? { steps: follower.steps() };
}

function placeOf({ file, line, column }: TraceLocation, program: Program): Attribution['place'] {
  try {
    const text = file === program.name ? program.text : readSource(file);
    return { file, line, column, lineText: new SourceFile(file, text).line(line) };
  } catch {
    // The code of an eval has no file.
    return { file, line, column, lineText: '' };
  }
}
