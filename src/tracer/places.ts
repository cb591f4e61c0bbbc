/** Where in the program an event happens. */

import { agent, type ExecutionContext } from '../spec/index.ts';
import { locationOf, shortText, type SourceSpan, type TraceLocation } from '../trace/index.ts';

export interface TracePlace {
  readonly loc: TraceLocation;
  readonly source: string;
}

const places = new WeakMap<SourceSpan, TracePlace>();

export function tracePlaceOf(span: SourceSpan): TracePlace {
  let place = places.get(span);
  if (place === undefined) places.set(span, (place = { loc: locationOf(span), source: shortText(span) }));
  return place;
}

/** The text being evaluated. In a built-in function, that is the call. */
export function runningPosition(): SourceSpan | undefined {
  let context: ExecutionContext | undefined = agent?.running;
  while (context !== undefined && context.position === undefined) context = context.caller;
  return context?.position;
}

export function runningLocation(): TraceLocation | undefined {
  const position = runningPosition();
  return position && tracePlaceOf(position).loc;
}
