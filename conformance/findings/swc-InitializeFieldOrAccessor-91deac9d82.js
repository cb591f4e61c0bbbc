// spec-eval finding {"version":1,"engine":"swc","engineVersion":"1.16.31","programs":"decorated","seed":1,"run":17,"semantics":[]}
/*---
esid: sec-initializefieldoraccessor
description: swc prints otherwise at InitializeFieldOrAccessor step 7.b
info: |
  The reference prints "[Function x]"
  swc 1.16.31 prints "[Function (anonymous)]"
  stored: InitializeFieldOrAccessor step 7.b (decorators)
  ran: ClassDefinitionEvaluation step 14.a.vii (decorators)
  ran: InitializeInstanceElements step 5 (decorators)
  ran: InitializeFieldOrAccessor step 9 (decorators)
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

function d1() {}
class A {
  @d1 x = class {};
}
const o = new A(); $log(o.x);

var $expected = [
  "[Function x]",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
