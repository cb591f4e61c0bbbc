// spec-eval finding {"version":1,"engine":"esbuild","engineVersion":"0.28.2","programs":"decorated","seed":2,"run":1,"semantics":[]}
/*---
esid: sec-decoratorevaluation
description: esbuild acts as decorator-this=undefined
info: |
  The reference prints "[Function HostA]"
  esbuild 0.28.2 prints "undefined"
  switch: DecoratorEvaluation of Decorator : @ DecoratorMemberExpression step 4 (decorators)
  running: ApplyDecoratorsToClassDefinition step 1.e (decorators)
  running: ClassDefinitionEvaluation step 35 (decorators)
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

class HostA {
  static #d1() { $log(this); }
  static make() {
    @HostA.#d1 class A {}
  }
}
HostA.make()
;

var $expected = [
  "[Function HostA]",
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
