// spec-eval finding {"version":1,"engine":"babel","engineVersion":"7.29.21","programs":"decorated","seed":3,"run":2,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: babel prints otherwise at ClassDefinitionEvaluation step 39.a
info: |
  The reference prints "[Function Wrapper]"
  babel 7.29.21 prints "[Function A]"
  running: ClassDefinitionEvaluation step 39.a (decorators)
  ran: OrdinarySetWithOwnDescriptor step 2.h (ecma262)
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

function d1() { return class Wrapper {}; }
function d2(value, context) { context.addInitializer(function () { $log(this); }); }
@d1 class A {
  @d2 static x() {}
}

var $expected = [
  "[Function Wrapper]",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
