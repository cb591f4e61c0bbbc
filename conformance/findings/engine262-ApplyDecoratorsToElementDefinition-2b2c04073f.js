// spec-eval finding {"version":1,"engine":"engine262","engineVersion":"0.0.1-d553e7b52501fbc47eae981c8d0fa7a5c26d0171","programs":"both","seed":1,"run":1,"semantics":[]}
/*---
esid: sec-applydecoratorstoelementdefinition
description: engine262 prints otherwise at ApplyDecoratorsToElementDefinition step 5.j
info: |
  The reference prints "object"
  engine262 0.0.1-d553e7b52501fbc47eae981c8d0fa7a5c26d0171 prints "function"
  running: ApplyDecoratorsToElementDefinition step 5.j (decorators)
  running: ClassDefinitionEvaluation step 30.a.i (decorators)
features: [class, decorators]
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

function show(v) {
  return typeof v;
}
function d1() { $log(show(this)); }
class A {
  @d1 x;
}

var $expected = [
  "object",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
