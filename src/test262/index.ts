export { SetupError } from './checkout.ts';
export { runSuite } from './run-suite.ts';
