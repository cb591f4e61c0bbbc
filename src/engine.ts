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
export { runningLocation } from './tracer/places.ts';
export { fileAt } from './trace/index.ts';
export { watchReads } from './host/input/files-read.ts';
export { withTracer } from './tracer/attach.ts';
