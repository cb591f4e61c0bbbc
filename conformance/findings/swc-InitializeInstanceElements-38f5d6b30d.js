// spec-eval finding {"version":1,"engine":"swc","engineVersion":"1.16.31","programs":"decorated","seed":1,"run":6,"semantics":[]}
/*---
esid: sec-initializeinstanceelements
description: swc acts as extra-initializers=before-fields
info: |
  The reference ends: completed
  swc 1.16.31 ends: uncaught TypeError
  switch: InitializeInstanceElements step 3 (decorators)
  ran: ClassDefinitionEvaluation step 14.a.vii (decorators)
  ran: InitializeInstanceElements step 5 (decorators)
  ran: InitializeFieldOrAccessor step 9 (decorators)
  stored: InitializeFieldOrAccessor step 6.a (decorators)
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

function d1(value, context) { context.addInitializer(function () { context.access.get(this); }); }
class A {
  @d1 accessor x;
}
new A();

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
