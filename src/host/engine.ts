/** The entry of the engine's bundles. */

export { run } from './run.ts';
export { runTest262Scenario } from './test262/run-scenario.ts';
