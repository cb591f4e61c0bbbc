// spec-eval finding {"version":1,"engine":"quickjs","engineVersion":"0.32.0","programs":"plain","seed":1,"run":20,"semantics":[]}
/*---
description: 'quickjs rejects a valid program: invalid field name'
info: |
  The reference ends: completed
  quickjs 0.32.0 ends: early SyntaxError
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
  prototype;
}

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
