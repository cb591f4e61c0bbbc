/** Follows the few algorithms that a comparison cares about, and hands their variables to the watches. */

import { type Semantics, STANDARD_SEMANTICS } from '../spec/index.ts';
import { type Algorithm, cursor, type StepMarker, tracedAlgorithms } from '../trace/index.ts';
import { markerAt } from '../tracer/origins.ts';
import { HIDDEN, type TraceFrame, Tracer } from '../tracer/tracer.ts';
import type { Side, StepCitation } from './comparison.ts';
import { decoratorWatches } from './decorator-watches.ts';
import type { EffectLog } from './effect-log.ts';
import { extensionWatches } from './extension-watches.ts';
import { fieldWatches } from './field-watches.ts';
import { privateWatches } from './private-watches.ts';
import type { Watch } from './watch.ts';

interface ObservedFrame extends TraceFrame {
  readonly variables: Record<string, unknown>;
}

/** A Tracer that shows nothing, but still knows which step threw. */
export class EffectObserver extends Tracer {
  private readonly watches = new Map<StepMarker, Watch[]>();

  constructor(
    private readonly side: Side,
    private readonly alternative: Semantics,
    private readonly log: EffectLog,
  ) {
    super({ names: [] }, () => {});
    const watches = [...fieldWatches(), ...privateWatches(), ...decoratorWatches(), ...extensionWatches(alternative)];
    for (const watch of watches) {
      if (alternative[watch.setting] === STANDARD_SEMANTICS[watch.setting]) continue;
      for (const [, marker] of watch.steps.flatMap(markersNamed)) {
        this.watches.set(marker, [...(this.watches.get(marker) ?? []), watch]);
      }
    }
  }

  override follows({ markers }: Algorithm): boolean {
    return markers.some((marker) => this.watches.has(marker));
  }

  override enter(id: number, variables: Record<string, unknown>): ObservedFrame {
    return { op: tracedAlgorithms[id].op, depth: HIDDEN, parent: undefined, variables };
  }

  override bind({ variables }: ObservedFrame, name: string, value: unknown): void {
    variables[name] = value;
  }

  override step({ variables }: ObservedFrame): void {
    const reached = markerAt(cursor.marker);
    for (const watch of this.watches.get(reached[1]) ?? []) {
      for (const finding of [watch.inspect(variables as never, this.alternative, this.side) ?? []].flat()) {
        const at = citation(finding.step === undefined ? reached : markersNamed(finding.step)[0]);
        this.log.add(this.side, `${watch.setting}=${this.alternative[watch.setting]}`, at, finding);
      }
    }
  }
}

type Step = readonly [Algorithm, StepMarker];

let stepsByName: Map<string, Step[]> | undefined;

/**
 * The steps of that name, in each algorithm of the operation. `decorators#` before it picks the draft's, and the start of
 * a production after it picks that one's.
 */
function markersNamed(name: string): Step[] {
  let steps = (stepsByName ??= new Map()).get(name);
  if (steps === undefined) {
    const [operation, step, ...production] = name.split(' ');
    const [op, doc] = operation.split('#').reverse();
    steps = tracedAlgorithms
      .filter((each) => each.op === op && each.doc === (doc ?? each.doc))
      .filter((each) => (each.production ?? '').startsWith(production.join(' ')))
      .flatMap((each) => each.markers.map((marker) => [each, marker] as const))
      .filter(([each, marker]) => marker.step === step && marker.doc === each.doc);
    if (steps.length === 0) throw new Error(`there is no step ${name} to watch`);
    stepsByName.set(name, steps);
  }
  return steps;
}

function citation([{ op, clause }, { doc, step }]: Step): StepCitation {
  return { op, doc, clause, step };
}
