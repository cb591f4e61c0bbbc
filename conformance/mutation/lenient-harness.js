// Stands in for the commonest parts of the test262 harness, and asserts nothing, so that a mutated test runs to its end.
/* eslint-disable @typescript-eslint/no-unused-vars, no-empty */
function assert() {}
assert.sameValue = assert.notSameValue = assert.compareArray = assert.deepEqual = assert;
assert.throws = function (_, f) {
  try {
    f();
  } catch (e) {}
};
function Test262Error() {}
function $DONE() {}
function $DONOTEVALUATE() {}
function verifyProperty() {}
function compareArray() {
  return true;
}
function asyncTest(f) {
  f().then($DONE, $DONE);
}
function testWithTypedArrayConstructors(f) {
  f(Int16Array, function (x) {
    return x;
  });
}
function testWithBigIntTypedArrayConstructors(f) {
  f(BigInt64Array, function (x) {
    return x;
  });
}
var TypedArray = Object.getPrototypeOf(Int8Array);
function $DETACHBUFFER(b) {
  b.transfer();
}
