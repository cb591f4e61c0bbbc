// spec-eval finding {"version":1,"engine":"quickjs","engineVersion":"0.32.0","programs":"plain","seed":1,"run":37,"semantics":[]}
/*---
esid: sec-proxy-object-internal-methods-and-internal-slots-isextensible
description: quickjs prints otherwise at [[IsExtensible]] step 7
info: |
  The reference prints "isExtensible"
  quickjs 0.32.0 prints "getOwnPropertyDescriptor"
  running: [[IsExtensible]] step 7 (ecma262)
  running: [[DefineOwnProperty]] step 11 (ecma262)
  later: [[GetOwnProperty]] step 7 (ecma262)
features: [class, Proxy, Reflect]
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

function spy(target) { return new Proxy(target, new Proxy({}, { get: (_, trap) => (...args) => ($log(trap), Reflect[trap](...args)) })); }
function Spied() { return spy(this); }
class A extends Spied {
  constructor() { super(); return spy(this); }
}
const o = new A(); o.x = 1;

var $expected = [
  "set",
  "set",
  "getOwnPropertyDescriptor",
  "getOwnPropertyDescriptor",
  "getOwnPropertyDescriptor",
  "defineProperty",
  "defineProperty",
  "getOwnPropertyDescriptor",
  "isExtensible",
  "getOwnPropertyDescriptor",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
