// spec-eval finding {"version":1,"engine":"quickjs","engineVersion":"0.32.0","programs":"plain","seed":1,"run":127,"semantics":[]}
/*---
esid: sec-relational-operators-runtime-semantics-evaluation
description: 'quickjs prints otherwise at Evaluation of RelationalExpression : PrivateIdentifier step 9'
info: |
  The reference prints "true"
  quickjs 0.32.0 prints "false"
  ran: Evaluation of RelationalExpression : PrivateIdentifier step 9 (ecma262)
  stored: ClassDefinitionEvaluation step 26.b.i (ecma262)
  ran: ClassDefinitionEvaluation step 14.a.vii (ecma262)
  ran: InitializeInstanceElements step 5 (ecma262)
features: [class]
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

class A {
  set #x(v) {}
  static use1(o) { $log(#x in o); }
}
A.use1(new A());

var $expected = [
  "true",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
