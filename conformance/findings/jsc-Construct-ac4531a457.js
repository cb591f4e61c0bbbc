// spec-eval finding {"version":1,"engine":"jsc","engineVersion":"2.50.6","programs":"plain","seed":1,"run":156,"semantics":[]}
/*---
esid: sec-ecmascript-function-objects-construct-argumentslist-newtarget
description: 'jsc throws TypeError: undefined is not an object (evaluating …)'
info: |
  The reference ends: completed
  jsc 2.50.6 ends: uncaught TypeError
  ran: [[Construct]] step 16-17 (ecma262)
  ran: Evaluation of SuperProperty : super . step 5 (ecma262)
  ran: MakeSuperPropertyReference step 5 (ecma262)
features: [class, Proxy]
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

function spy(target) { return new Proxy(target, {}); }
function Other() {}
class A extends spy(Other) {
  constructor() { super(); super.x; }
}
new A();

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
