/** Follows the few algorithms that a comparison cares about, and hands their variables to the watches. */

import type { Project } from '../extensions/language.ts';
import { MANIFESTS } from '../extensions/manifests.ts';
import type { Semantics } from '../spec/index.ts';
import { type Algorithm, cursor, type StepMarker, tracedAlgorithms } from '../trace/index.ts';
import { markerAt } from '../tracer/origins.ts';
import { runningPosition } from '../tracer/places.ts';
import { HIDDEN, type TraceFrame, Tracer } from '../tracer/tracer.ts';
import type { Pair, Side, StepCitation } from './comparison.ts';
import { contrast } from './contrast.ts';
import { decoratorWatches } from './decorator-watches.ts';
import type { EffectLog } from './effect-log.ts';
import { extensionWatches } from './extension-watches.ts';
import { fieldWatches } from './field-watches.ts';
import { privateWatches } from './private-watches.ts';
import { givenTo, type SideSettings, sidesIn } from './sides.ts';
import type { Watch } from './watch.ts';

interface ObservedFrame extends TraceFrame {
  readonly variables: Record<string, unknown>;
}

const SET_BY_DIALECTS = new Set(MANIFESTS.flatMap(({ switches }) => Object.keys(switches ?? {})));

/** A Tracer that shows nothing, but still knows which step threw. */
export class EffectObserver extends Tracer {
  private readonly watches = new Map<StepMarker, Watch[]>();
  private readonly sides = new Map<Project | undefined, Pair<Semantics>>();

  constructor(
    private readonly side: Side,
    private readonly settings: SideSettings,
    private readonly log: EffectLog,
  ) {
    super({ names: [] }, () => {});
    const watches = [...fieldWatches(), ...privateWatches(), ...decoratorWatches(), ...extensionWatches()];
    // Whatever a file's own settings are, the runs can differ only in what is given, or in what a given dialect sets.
    const { standard, alternative } = givenTo(settings);
    const mayDiffer = (name: keyof Semantics): boolean => standard[name] !== alternative[name];
    for (const watch of watches) {
      if (!mayDiffer(watch.setting) && !(mayDiffer('decorators') && SET_BY_DIALECTS.has(watch.setting))) continue;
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
    const watches = this.watches.get(reached[1]);
    if (watches === undefined) return;
    const sides = this.sidesOf(runningPosition()?.file.project);
    for (const setting of new Set(watches.map((watch) => watch.setting))) {
      if (sides.standard[setting] === sides.alternative[setting]) continue;
      const own = watches.filter((watch) => watch.setting === setting);
      const [standard, alternative] = [sides.standard, sides.alternative].map((each) => `${setting}=${each[setting]}`);
      for (const finding of contrast(setting, own, variables, sides, this.side)) {
        const at = citation(finding.step === undefined ? reached : markersNamed(finding.step)[0]);
        this.log.add(this.side, { standard, alternative }, at, finding);
      }
    }
  }

  private sidesOf(project: Project | undefined): Pair<Semantics> {
    const sides = this.sides.get(project) ?? sidesIn(project, this.settings);
    this.sides.set(project, sides);
    return sides;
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
