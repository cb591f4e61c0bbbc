// spec-eval finding {"version":1,"engine":"jsc","engineVersion":"2.50.6","programs":"plain","seed":1,"run":149,"semantics":[]}
/*---
esid: sec-definefield
description: 'jsc throws TypeError: Cannot declare a static field named …'
info: |
  The reference prints "evaluate"
  jsc 2.50.6 ends: uncaught TypeError
  running: DefineField step 3.a (ecma262)
  running: ClassDefinitionEvaluation step 32.a.i (ecma262)
  later: CreateDataPropertyOrThrow step 2 (ecma262)
  later: DefineField step 6.b (ecma262)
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

try {
  (function () {
    function evaluated() { $log('evaluate'); }
    class A {
      static x = evaluated();
      static ['prototype'];
    }
  })();
} catch (thrown) {
  $log('uncaught', thrown instanceof Error ? thrown.name : thrown);
  $isOver = true;
}

var $expected = [
  "evaluate",
  "uncaught TypeError",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
