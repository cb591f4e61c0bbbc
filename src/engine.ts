/** The entry of the engine's bundles. */

import { supplyTest262Host } from './host/choice/facilities.ts';
import { singleFileHost } from './test262/host/single-file.ts';

supplyTest262Host(singleFileHost);

export { compare } from './compare/compare.ts';
export { chooseHost, run } from './host/run.ts';
export { runWithEvents } from './tracer/run-with-events.ts';
export { runTest262Scenario } from './test262/host/run-scenario.ts';
export { observe } from './differential/engines/observe.ts';
export { withCounter } from './tracer/counter.ts';
export { runTest262Agent } from './test262/host/agents/run-agent.ts';
export { runningLocation, runningPosition } from './tracer/places.ts';
export { cursor, fileAt, realmSetUp, tracedAlgorithms } from './trace/index.ts';
export { watchReads } from './host/input/files-read.ts';
export { withListener, withTracer } from './tracer/attach.ts';
export { markerAt } from './tracer/origins.ts';
export { ValueShower } from './tracer/show.ts';
export { spanAmong } from './tracer/tracer.ts';
export { ObjectValue } from './spec/index.ts';
