// spec-eval finding {"version":1,"engine":"node","engineVersion":"20.20.2","programs":"plain","seed":1,"run":51,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: 'node throws SyntaxError: … is not allowed in class field initializer or static initialization block'
info: |
  The reference ends: completed
  node 20.20.2 ends: uncaught SyntaxError
  ran: ClassDefinitionEvaluation step 34 (ecma262)
  ran: EvaluateClassStaticBlockBody step 7 (ecma262)
  ran: ClassStaticBlockDefinitionEvaluation step 7 (ecma262)
features: [class, class-static-block]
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
  static { eval('typeof arguments'); }
}

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
