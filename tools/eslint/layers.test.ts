import { expect, test } from 'vitest';
import { layerProblem } from './layers.js';

test.for([
  ['src/api/run.ts', 'conformance/faults/plant.ts', /outside/],
  ['src/spec/a.test.ts', 'tools/build/build.ts', /outside/],
  ['src/api/run.ts', 'src/cli/execute.ts', /each other/],
  ['src/evaluator/a.ts', 'src/extensions/index.ts', /lies below/],
  ['src/runner/a.ts', 'src/engine.ts', /lies below/],
  ['src/cli/a.ts', 'src/testing/like-node.ts', /for tests/],
  ['src/new/a.ts', 'src/spec/index.ts', /its place/],
])('%s may not import %s', ([importer, imported, message]) => {
  expect(layerProblem(importer, imported, false)).toMatch(message);
});

test.for([
  ['src/cli/a.ts', 'src/runner/runner.ts', false],
  ['src/runner/a.ts', 'src/engine.ts', true],
  ['src/spec/a.test.ts', 'src/testing/like-node.ts', false],
])('%s may import %s', ([importer, imported, isTypeOnly]) => {
  expect(layerProblem(importer, imported, isTypeOnly)).toBeUndefined();
});
