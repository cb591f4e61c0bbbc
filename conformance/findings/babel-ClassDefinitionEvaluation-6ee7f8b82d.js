// spec-eval finding {"version":1,"engine":"babel","engineVersion":"7.29.21","programs":"decorated","seed":3,"run":15,"semantics":[]}
/*---
esid: sec-runtime-semantics-classdefinitionevaluation
description: 'babel crashes: TypeError: unknown file: Property left of AssignmentExpression expected node to be of a type […,…] but instead got undef'
info: |
  The reference ends: completed
  babel 7.29.21 ends: crash
  ran: ClassDefinitionEvaluation step 43 (decorators)
  ran: ApplyDecoratorsToClassDefinition step 2 (decorators)
  ran: CreateDecoratorContextObject step 13 (decorators)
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

const symbol = 0;
function d1() {}
const A = { [symbol]: @d1 class {} }[symbol];

var $expected = [
];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}
