export { SetupError } from './checkout.ts';
export { runSuite } from './run-suite.ts';
export { readExpectedFailures } from './expected-failures.ts';
export { formatSummary } from './summary.ts';
