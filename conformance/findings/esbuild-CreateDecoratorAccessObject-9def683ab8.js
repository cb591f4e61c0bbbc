// spec-eval finding {"version":1,"engine":"esbuild","engineVersion":"0.28.2","programs":"decorated","seed":2,"run":3,"semantics":[]}
/*---
esid: sec-createdecoratoraccessobject
description: esbuild prints otherwise at CreateDecoratorAccessObject step 3.a.i
info: |
  The reference ends: completed
  esbuild 0.28.2 prints "undefined"
  threw: CreateDecoratorAccessObject step 3.a.i (decorators)
  threw: InitializeFieldOrAccessor step 8.a (decorators)
  threw: InitializeInstanceElements step 4.a.i (decorators)
  ran: InitializePrivateMethods step 4 (decorators)
  ran: ClassDefinitionEvaluation step 43 (decorators)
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

function d1(value, context) { context.addInitializer(function () { $log(context.access.set(1)); }); }
class A {
  @d1 x;
}
try { new A(); } catch (e) {}

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
