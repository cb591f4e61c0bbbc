import { describe, expect, test } from 'vitest';
import * as traced from '#dist/engine-traced.js';

function eventsOf(text, names, goal = 'script') {
  const events = [];
  const emit = (event) => events.push(event);
  const outcome = traced.runWithEvents({ name: 'a.js', text, goal }, { emit, filter: { names } });
  expect(outcome.kind, outcome.detail).not.toBe('fault');
  return events;
}

/** The productions for which the operation was run, in order. */
function productionsOf(text, op, goal = undefined) {
  return eventsOf(text, [op], goal).flatMap(({ event, production }) => (event === 'enter' ? [production] : []));
}

describe('an error is blamed on the step that throws it', () => {
  const call = 'function f() {} ';
  test.each([
    [`${call}f()++`, 'sec-postfix-increment-operator-runtime-semantics-evaluation', '2'],
    [`${call}f()--`, 'sec-postfix-decrement-operator-runtime-semantics-evaluation', '2'],
    [`${call}++f()`, 'sec-prefix-increment-operator-runtime-semantics-evaluation', '2'],
    [`${call}--f()`, 'sec-prefix-decrement-operator-runtime-semantics-evaluation', '2'],
    [`${call}f() = 1`, 'sec-assignment-operators-runtime-semantics-evaluation', '1.b'],
    [`${call}f() += 1`, 'sec-assignment-operators-runtime-semantics-evaluation', '2'],
    [`${call}for (f() of [1]);`, expect.stringMatching(/ofbodyevaluation/), '8.g.ii.2'],
    ['({ m() { delete super.x; } }).m()', 'sec-delete-operator-runtime-semantics-evaluation', '4.b'],
    ['var {} = null', 'sec-runtime-semantics-bindinginitialization', '1'],
    ['({ ...r } = null)', 'sec-runtime-semantics-destructuringassignmentevaluation', '1'],
    ['let undefined', 'sec-globaldeclarationinstantiation', '3.d'],
    ['function NaN() {}', 'sec-globaldeclarationinstantiation', '8.a.iv.2'],
    ['{ let x; eval("var x"); }', 'sec-evaldeclarationinstantiation', '3.d.i.2.a.i.i'],
  ])('%s', (text, clause, step) => {
    expect(eventsOf(text, ['classes']).at(-1)).toMatchObject({ event: 'uncaught', clause, step });
  });
});

describe('the production that is cited is the one that applies', () => {
  const ARRAY = 'ArrayAssignmentPattern :';
  test.each([
    ['[] = [1]', `${ARRAY} [ ]`],
    ['[, ,] = [1]', `${ARRAY} [ Elision ]`],
    ['[...r] = [1]', `${ARRAY} [ Elision? AssignmentRestElement ]`],
    ['[a, b = (1, 2) /* , */] = [1]', `${ARRAY} [ AssignmentElementList ]`],
    ['[(a) // ]\n,] = [1]', `${ARRAY} [ AssignmentElementList , Elision? AssignmentRestElement? ]`],
    ['[a, ...r] = [1]', `${ARRAY} [ AssignmentElementList , Elision? AssignmentRestElement? ]`],
    ['({} = 1)', 'ObjectAssignmentPattern : { }'],
    ['({ ...r } = 1)', 'ObjectAssignmentPattern : { AssignmentRestProperty }'],
    ['({ a, ...r } = 1)', 'ObjectAssignmentPattern : { AssignmentPropertyList , AssignmentRestProperty }'],
  ])('%j', (text, production) => {
    expect(productionsOf(text, 'DestructuringAssignmentEvaluation')).toEqual([production]);
  });

  test.each([
    ['Object().x', 'CallExpression : CallExpression . IdentifierName', 'MemberExpression : MemberExpression .'],
    ['(Object()).x', 'MemberExpression : MemberExpression . IdentifierName', 'CallExpression : CallExpression'],
    ['Object().valueOf()', 'CallExpression : CallExpression Arguments', 'MemberExpression'],
    ['Object()?.x', 'OptionalExpression : CallExpression', 'OptionalExpression : MemberExpression'],
    ['Math?.x?.y', 'OptionalExpression : OptionalExpression', 'OptionalExpression : CallExpression'],
    ['new (Object)', 'NewExpression : new NewExpression', 'MemberExpression : new'],
    ['new Object()', 'MemberExpression : new MemberExpression Arguments', 'NewExpression'],
    ['[1,]', 'ArrayLiteral : [ ElementList , Elision? ]', 'ArrayLiteral : [ ElementList ]'],
    [
      'var x; x ??= 1',
      'AssignmentExpression : LeftHandSideExpression ??=',
      'AssignmentExpression : LeftHandSideExpression =',
    ],
    ['{ 1; }', 'Block : { StatementList }', 'StatementList'],
  ])('%j', (text, cited, notCited) => {
    const productions = productionsOf(text, 'Evaluation');
    expect(productions.filter((each) => each?.startsWith(cited))).toHaveLength(1);
    expect(productions.filter((each) => each?.startsWith(notCited))).toEqual([]);
  });

  test.each([
    [
      'Object(1, ...[], 2)',
      'ArgumentListEvaluation',
      [
        'ArgumentList : AssignmentExpression',
        'ArgumentList : ArgumentList , ... AssignmentExpression',
        'ArgumentList : ArgumentList , AssignmentExpression',
      ],
    ],
    [
      '[, 1, 2]',
      'ArrayAccumulation',
      [
        'ElementList : Elision? AssignmentExpression',
        'Elision : ,',
        'ElementList : ElementList , Elision? AssignmentExpression',
      ],
    ],
    [
      'Math?.PI.x',
      'ChainEvaluation',
      ['OptionalChain : OptionalChain . IdentifierName', 'OptionalChain : ?. IdentifierName'],
    ],
    ['(x => x)(1)', 'IteratorBindingInitialization', ['ArrowParameters : BindingIdentifier']],
    ['((x) => x)(1)', 'IteratorBindingInitialization', ['SingleNameBinding']],
    [
      'var g = function* () {}',
      'NamedEvaluation',
      ['GeneratorExpression : function * ( FormalParameters ) { GeneratorBody }'],
    ],
    ['switch (1) { default: }', 'CaseBlockEvaluation', ['CaseBlock : { CaseClauses? DefaultClause CaseClauses? }']],
    [
      'for (var k in null);',
      'ForInOfLoopEvaluation',
      ['ForInOfStatement : for ( var ForBinding in Expression ) Statement'],
    ],
  ])('%j', (text, op, productions) => expect(productionsOf(text, op)).toEqual(productions));
});

test('a failed read of an operand is the GetValue step of that operand', () => {
  const steps = eventsOf('1 + missing', ['EvaluateStringOrNumericBinaryExpression']).filter(
    ({ event }) => event === 'step',
  );
  expect(steps.map(({ step }) => step)).toEqual(['1', '2', '3', '4']);
});

test('a long list is no deep recursion on the steps', () => {
  const items = Array.from({ length: 20_000 }, (_, index) => `v${index}`).join();
  const text = `var [${items}] = []; console.log([${items}].length, Array(${items}).length);`;
  expect(eventsOf(text, ['classes']).find(({ event }) => event === 'output').text).toBe('20000 20000\n');
});
