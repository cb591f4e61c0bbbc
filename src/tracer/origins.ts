/** Remembers the step that threw each value. */

import { departures, isObject, type ObjectValue, type Semantics, semanticsAt, type Value } from '../spec/index.ts';
import {
  type Algorithm,
  cursor,
  locationOf,
  NO_MARKER,
  type SourceSpan,
  type StepMarker,
  type StepVariant,
  type ThrowOrigin,
  tracedAlgorithms,
  type UncaughtEvent,
} from '../trace/index.ts';
import { runningPosition, tracePlaceOf } from './places.ts';
import type { ValueShower } from './show.ts';

interface Raised {
  readonly marker: number;
  readonly position: SourceSpan | undefined;
}

/** Primitives have no identity and cannot be held weakly, so only the latest ones are remembered. */
const MAX_PRIMITIVES = 1000;

/** These throw again what a promise was rejected with. */
const RETHROWERS = ['Await', 'NewPromiseReactionJob'];

let table: readonly (readonly [Algorithm, StepMarker])[] | undefined;

function markerTable(): NonNullable<typeof table> {
  return (table ??= tracedAlgorithms.flatMap((algorithm) =>
    algorithm.markers.map((each) => [algorithm, each] as const),
  ));
}

/** The marker with that number, and its algorithm. */
export function markerAt(marker: number): readonly [Algorithm, StepMarker] {
  return markerTable()[marker];
}

export function markerCount(): number {
  return markerTable().length;
}

let settings: { readonly semantics: Semantics; readonly list: readonly string[] } | undefined;

/** What the step does instead in the running code, if a switch changes it. */
export function activeVariant({ variants }: StepMarker): StepVariant | undefined {
  if (variants === undefined) return undefined;
  const semantics = semanticsAt(runningPosition());
  if (settings?.semantics !== semantics) settings = { semantics, list: departures(semantics) };
  const { list } = settings;
  return variants.find(({ setting }) => list.includes(setting));
}

export class ThrowOrigins {
  private readonly objects = new WeakMap<ObjectValue, Raised>();
  private readonly primitives = new Map<Value, Raised>();

  /** An object keeps its first origin, however often it is thrown on. */
  record(value: Value): void {
    const { marker } = cursor;
    if (marker === NO_MARKER || runningPosition()?.file.isHostCode) return;
    if (isObject(value)) {
      if (!this.objects.has(value)) this.objects.set(value, { marker, position: runningPosition() });
    } else if (!this.primitives.has(value) || !RETHROWERS.includes(markerAt(marker)[0].op)) {
      this.primitives.delete(value);
      this.primitives.set(value, { marker, position: runningPosition() });
      if (this.primitives.size > MAX_PRIMITIVES) this.primitives.delete(this.primitives.keys().next().value);
    }
  }

  markerOf(value: Value): number {
    return this.raised(value)?.marker ?? NO_MARKER;
  }

  /** `position` is the place to give if no step threw the value. */
  uncaughtEvent(thrown: Value, values: ValueShower, position?: SourceSpan): UncaughtEvent {
    const origin = this.find(thrown);
    const loc = origin?.loc ?? (position === undefined ? null : locationOf(position));
    return { event: 'uncaught', value: values.showThrown(thrown), ...origin, loc };
  }

  private raised(value: Value): Raised | undefined {
    return isObject(value) ? this.objects.get(value) : this.primitives.get(value);
  }

  find(value: Value): ThrowOrigin | undefined {
    const raised = this.raised(value);
    if (raised === undefined) return undefined;
    const [{ op, clause, production }, marker] = markerAt(raised.marker);
    const { doc, step, through } = marker;
    const loc = raised.position === undefined ? null : tracePlaceOf(raised.position).loc;
    return { op, doc, clause, production, step, through, nonStandard: activeVariant(marker)?.setting, loc };
  }
}
