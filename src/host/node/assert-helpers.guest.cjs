// Stand-ins for what the assert package requires. Its own helpers are some thirty files of polyfills for older engines,
// and a copy of util that shows values as Node did long ago.
'use strict';

const { test } = RegExp.prototype;

module.exports = {
  'util/': require('node:util'),
  'object.assign/polyfill': () => Object.assign,
  'object-is/polyfill': () => Object.is,
  // It binds only RegExp.prototype.test.
  'call-bind/callBound': () => (pattern, text) => Reflect.apply(test, pattern, [text]),
};
