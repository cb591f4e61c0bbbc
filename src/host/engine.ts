/** The entry of the engine's bundles. */

export { compare } from './compare/compare.ts';
export { run, runTrial, runWithEvents } from './run.ts';
export { runTest262Scenario } from './test262/run-scenario.ts';
export { observe } from './observe.ts';
export { withCounter } from './tracing/counter.ts';
export { runTest262Agent } from './test262/agents/run-agent.ts';
export { runningLocation } from './tracing/places.ts';
export { fileAt } from '../trace/index.ts';
