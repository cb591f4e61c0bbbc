#!/usr/bin/env node
// CommonJS, by the package.json beside it, since Node starts that sooner than an ES module.
require('../dist/start.cjs');
