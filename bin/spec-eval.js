#!/usr/bin/env node
// CommonJS, by the package.json beside it, since Node starts that sooner than an ES module.
var problem = require('./supported-node.js').problem;
if (problem === undefined) {
  require('../dist/start.cjs');
} else {
  console.error(problem);
  process.exitCode = 2;
}
