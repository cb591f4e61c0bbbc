// spec-eval finding {"version":1,"engine":"spidermonkey","engineVersion":"102.15.1","programs":"plain","seed":1,"run":1,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: spidermonkey prints otherwise at ClassDefinitionEvaluation step 34
info: |
  The reference prints "length"
  spidermonkey 102.15.1 prints "prototype"
  ran: ClassDefinitionEvaluation step 34 (ecma262)
  ran: %ArrayIteratorPrototype%.next step 15 (ecma262)
  ran: GetIterator step 4 (ecma262)
  ran: Array.prototype.values step 2 (ecma262)
  later: %ArrayIteratorPrototype%.next step 15 (ecma262)
features: [class, Reflect]
flags: [noStrict]
---*/
var $lines = [], $isOver = false;
var $format = function (values) {
  return Array.from(values, function (value) {
    if (typeof value === 'function') return '[Function ' + (value.name || '(anonymous)') + ']';
    return Object(value) === value ? '[object]' : String(value);
  }).join(' ');
};
function $log() { if (!$isOver) $lines.push($format(arguments)); }

function describe(object) {
  for (const key of Reflect.ownKeys(object)) $log(key);
}
class A {}
describe(A);

var $expected = [
  "length",
  "name",
  "prototype",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
