/** The entry of the engine's bundles. */

export { run } from './run.ts';
