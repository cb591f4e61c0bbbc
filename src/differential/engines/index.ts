/**
 * Runs programs on the reference and on other engines, and observes them all alike:
 *
 *     const [reference, node] = await Promise.all([openEngine('reference'), openEngine('node')]);
 *     const difference = firstDifference(await reference.run(text), await node.run(text));
 */

export type { Attribution, CitedStep } from './attribution/attribution.ts';
export { type Difference, firstDifference, type Occurrence } from './difference.ts';
export { asProgram, type Engine, EngineError, type EngineOptions } from './engine.ts';
export { hosted, type HostedProgram } from './hosts/hosting.ts';
export { allowance } from './latitude/allowance.ts';
export type { OpenStep } from './latitude/open-steps.ts';
export { type Ending, endingText, type Observation } from './observation.ts';
export { observeWith } from './observe-in-process.ts';
export {
  type EngineStatus,
  engineStatus,
  listEngines,
  openEngine,
  openEngineOrRuntime,
  openReference,
  openTransform,
} from './open-engine.ts';
export type { ReferenceEngine } from './reference-engine.ts';
export { CommandEngine } from './shells/command-engine.ts';
export { followsEval, type Keeps, type Traits } from './traits.ts';
export { type EngineChoice, withEngines } from './with-engines.ts';
