// It keeps to old syntax, so that an old Node can read it. The range is that of `engines` in package.json.
var parts = process.versions.node.split('.').map(Number);

/** Why this Node cannot run spec-eval, if it cannot. */
exports.problem =
  (parts[0] === 20 && parts[1] >= 19) || (parts[0] === 22 && parts[1] >= 12) || parts[0] > 22
    ? undefined
    : 'spec-eval: this is Node ' + process.versions.node + '. It needs Node 20.19 or a later 20, or 22.12 or later.';
