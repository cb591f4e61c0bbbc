// spec-eval finding {"version":1,"engine":"typescript","engineVersion":"6.0.3","programs":"decorated","seed":4,"run":3,"semantics":[]}
/*---
description: 'typescript rejects a valid program: … keyword unexpected here'
info: |
  The reference ends: completed
  typescript 6.0.3 ends: early SyntaxError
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
@d1 class A {
  static #x() { super.x; }
}

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
