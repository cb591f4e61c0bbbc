// spec-eval finding {"version":1,"engine":"babel","engineVersion":"7.29.21","programs":"decorated","seed":3,"run":1,"semantics":[]}
/*---
esid: sec-applydecoratorstoelementdefinition
description: babel prints otherwise at ApplyDecoratorsToElementDefinition step 5.j
info: |
  The reference prints "access"
  babel 7.29.21 prints "name"
  running: ApplyDecoratorsToElementDefinition step 5.j (decorators)
  running: ClassDefinitionEvaluation step 30.a.i (decorators)
  later: ApplyDecoratorsToElementDefinition step 5.j (decorators)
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
  for (const key of Reflect.ownKeys(object)) $log(key);
}
function d1(value, context) { describe(context); }
class A {
  @d1 x;
}

var $expected = [
  "kind",
  "access",
  "static",
  "private",
  "name",
  "addInitializer",
  "metadata",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
