// spec-eval finding {"version":1,"engine":"swc","engineVersion":"1.16.31","programs":"decorated","seed":1,"run":12,"semantics":[]}
/*---
esid: sec-ecmascript-function-objects-construct-argumentslist-newtarget
description: 'swc throws ReferenceError: Must call super constructor in derived class before accessing … or returning from derived constructor'
info: |
  The reference prints "new A"
  swc 1.16.31 ends: uncaught ReferenceError
  running: [[Construct]] step 7-8 (ecma262)
  ran: GlobalDeclarationInstantiation step 18 (ecma262)
  ran: OrdinarySetWithOwnDescriptor step 2.h (ecma262)
  later: GetThisBinding step 1-2 (ecma262)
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

try {
  (function () {
    function d1() {}
    class A extends Object {
      constructor() { $log('new A'); }
      @d1 x;
    }
    new A()
  })();
} catch (thrown) {
  $log('uncaught', thrown instanceof Error ? thrown.name : thrown);
  $isOver = true;
}

var $expected = [
  "new A",
  "uncaught ReferenceError",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
