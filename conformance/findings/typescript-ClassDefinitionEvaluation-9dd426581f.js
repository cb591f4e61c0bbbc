// spec-eval finding {"version":1,"engine":"typescript","engineVersion":"6.0.3","programs":"decorated","seed":4,"run":5,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: typescript prints otherwise at ClassDefinitionEvaluation step M42.a
info: |
  The reference prints "[null prototype] {} true false true"
  typescript 6.0.3 prints "[null prototype] {} true true true"
  stored: ClassDefinitionEvaluation step M42.a (metadata)
features: [class, decorators, Reflect]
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
  for (const key of Reflect.ownKeys(object)) $log(...Object.entries(Object.getOwnPropertyDescriptor(object, key)).map(([k, v]) => v));
}
function d1() {}
@d1 class A {}
describe(A);

var $expected = [
  "0 false false true",
  "A false false true",
  "[object] false false false",
  "[object] true false true",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
