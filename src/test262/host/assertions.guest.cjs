// What a snippet in test262's style needs when there is no checkout to take the harness from.
'use strict';

const { inspect } = require('node:binding');

class Test262Error extends Error {
  get name() {
    return 'Test262Error';
  }

  static thrower(message) {
    throw new Test262Error(message);
  }
}

function fail(note, problem) {
  throw new Test262Error(note === undefined ? problem : `${note}: ${problem}`);
}

function compareArray(a, b) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

function checkThrown(Expected, thrown, note) {
  if (Object(thrown) === thrown && thrown.constructor === Expected) return;
  fail(
    note,
    `expected ${Expected.name}, but ${Object(thrown) === thrown ? thrown.constructor?.name : inspect(thrown)} was thrown`,
  );
}

function assert(condition, note) {
  if (condition !== true) fail(note, `expected true, but got ${inspect(condition)}`);
}

assert.sameValue = (actual, expected, note) => {
  if (!Object.is(actual, expected)) fail(note, `expected ${inspect(expected)}, but got ${inspect(actual)}`);
};

assert.notSameValue = (actual, unwanted, note) => {
  if (Object.is(actual, unwanted)) fail(note, `expected anything but ${inspect(unwanted)}`);
};

assert.compareArray = (actual, expected, note) => {
  if (Object(actual) !== actual || Object(expected) !== expected || !compareArray(actual, expected))
    fail(note, `expected the elements of ${inspect(expected)}, but got ${inspect(actual)}`);
};

assert.throws = (Expected, action, note) => {
  if (typeof action !== 'function') fail(note, 'assert.throws takes a constructor and a function');
  try {
    action();
  } catch (thrown) {
    return checkThrown(Expected, thrown, note);
  }
  fail(note, `expected ${Expected.name}, but nothing was thrown`);
};

assert.throwsAsync = async (Expected, action, note) => {
  if (typeof action !== 'function') fail(note, 'assert.throwsAsync takes a constructor and a function');
  await action().then(
    () => fail(note, `expected ${Expected.name}, but the promise was fulfilled`),
    (thrown) => checkThrown(Expected, thrown, note),
  );
};

/** It reports in the words that test262's runners look for. */
module.exports = (print) => ({
  assert,
  compareArray,
  Test262Error,
  $DONE: (error) => print(error ? `Test262:AsyncTestFailure:${String(error)}` : 'Test262:AsyncTestComplete'),
  $DONOTEVALUATE: () => fail(undefined, 'this code should not have been evaluated'),
});
