// spec-eval finding {"version":1,"engine":"node","engineVersion":"20.20.2","programs":"plain","seed":1,"run":16,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: node prints otherwise at ClassDefinitionEvaluation step 8.h.i
info: |
  The reference prints "get"
  node 20.20.2 prints "coerce"
  running: ClassDefinitionEvaluation step 8.h.i (ecma262)
  running: [[Get]] step 7 (ecma262)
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

try {
  (function () {
    function coerced() { return { toString() { $log('coerce'); } }; }
    function spy(target) { return new Proxy(target, new Proxy({}, { get: (_, trap) => () => ($log(trap)) })); }
    function Other() {}
    class A extends spy(Other) {
      [coerced()];
    }
  })();
} catch (thrown) {
  $log('uncaught', thrown instanceof Error ? thrown.name : thrown);
  $isOver = true;
}

var $expected = [
  "get",
  "uncaught TypeError",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
