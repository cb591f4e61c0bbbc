/** Arbitraries of the model. No part depends on another. */

import fc from 'fast-check';
import type { Grammar } from './grammar.ts';
import * as model from './model.ts';

function choice<Name extends string | number>(
  weights: Readonly<Record<Name, number>>,
  allowed: Readonly<Record<string, boolean>> = {},
): fc.Arbitrary<Name> {
  const entries = Object.entries<number>(weights).filter(([name]) => !Object.hasOwn(allowed, name) || allowed[name]);
  return fc.constantFrom(...entries.flatMap(([name, weight]) => Array<Name>(weight).fill(name as Name)));
}

/** True one time in `odds`. */
function chance(odds: number): fc.Arbitrary<boolean> {
  return fc.constantFrom(...Array<boolean>(odds - 1).fill(false), true);
}

/** `simple` for that many parts of the time, and `rich` for its own. */
function either<T>(
  simple: fc.Arbitrary<T>,
  simpleWeight: number,
  rich: fc.Arbitrary<T>,
  weight: number,
): fc.Arbitrary<T> {
  return fc.oneof({ arbitrary: simple, weight: simpleWeight }, { arbitrary: rich, weight });
}

function list<T>(item: fc.Arbitrary<T>, maxLength: number): fc.Arbitrary<readonly T[]> {
  return fc.array(item, { maxLength, size: 'max' });
}

const absent = fc.constant(undefined);
const none = fc.constant([]);
const pick = fc.nat(11);

function decoratorStacks(grammar: Grammar): fc.Arbitrary<readonly model.Decorator[]> {
  const decorator = fc.record({
    actions: list(choice(model.DECORATOR_ACTIONS), 2),
    result: choice(model.DECORATOR_RESULTS),
    syntax: choice(model.DECORATOR_FORMS, { private: grammar.rareForms }),
    pick,
  });
  return list(decorator, 3);
}

function operations(grammar: Grammar): fc.Arbitrary<model.Operation> {
  return choice(model.OPERATIONS, { primitiveReceiver: grammar.rareForms });
}

function flatExpressions(grammar: Grammar): fc.Arbitrary<model.Expression> {
  const atom = fc.record({ type: fc.constant('atom'), atom: choice(model.ATOMS, { eval: grammar.directEval }) });
  const member = fc.record({
    type: fc.constant('member'),
    target: choice(model.TARGETS, { computedSuper: grammar.rareForms }),
    operation: operations(grammar),
    isPrivate: fc.boolean(),
    pick,
  });
  return either<model.Expression>(atom, 3, member, 2);
}

function classes(
  grammar: Grammar,
  expression: fc.Arbitrary<model.Expression>,
  size: number,
): fc.Arbitrary<model.ClassModel> {
  const flat = flatExpressions(grammar);
  const stack = decoratorStacks(grammar);
  const decorators = grammar.signature === undefined ? none : either(none, 2, stack, 3);
  const parameterDecorators = grammar.parameterDecorators ? either(none, 1, stack, 1) : none;
  const element: fc.Arbitrary<model.Element> = fc.record({
    decorators,
    parameterDecorators,
    uses: list(fc.record({ operation: operations(grammar), subject: choice(model.SUBJECTS) }), 2),
    value: either<model.Expression | undefined>(absent, 1, expression, 4),
    kind: choice(model.ELEMENT_KINDS, {
      accessor: grammar.autoAccessors,
      block: grammar.staticBlocks,
      reversedPair: grammar.rareForms,
    }),
    isStatic: chance(3),
    keyForm: choice(model.KEY_FORMS, { private: grammar.privateNames, throwing: grammar.rareForms }),
    name: choice(model.KEY_NAMES),
    flavour: choice(model.METHOD_FLAVOURS),
    effect: flat,
  });
  const ctor: fc.Arbitrary<model.Constructor> = fc.record({
    parameterDecorators,
    actions: list(flat, 2),
    superCall: choice(model.SUPER_CALLS),
    result: choice(model.CONSTRUCTOR_RESULTS),
    isLast: fc.boolean(),
  });
  return fc.record({
    elements: list(element, size),
    decorators: grammar.signature === undefined ? none : either(none, 1, stack, 1),
    ctor: either<model.Constructor | undefined>(absent, 3, ctor, 2),
    uses: list(choice(model.CLASS_USES, { metadata: grammar.metadata }), 4),
    heritage: choice(model.HERITAGES),
    invalidHeritage: choice(model.INVALID_HERITAGES),
    form: choice(model.CLASS_FORMS),
    aftermath: choice(model.AFTERMATHS),
    semicolons: choice(model.SEMICOLONS, { never: grammar.earlyErrors }),
    mistake: grammar.earlyErrors ? either<model.ClassModel['mistake']>(absent, 150, choice(model.MISTAKES), 1) : absent,
  });
}

export function programModels(grammar: Grammar): fc.Arbitrary<model.ProgramModel> {
  const flat = flatExpressions(grammar);
  const nested = fc.record({ type: fc.constant('nested'), model: classes(grammar, flat, 3) });
  const outer = classes(grammar, either<model.Expression>(flat, 15, nested, 1), grammar.signature ? 5 : 6);
  const maxLength = grammar.signature ? 2 : 3;
  return fc.record({ classes: fc.array(outer, { minLength: 1, maxLength }), isStrict: chance(3) });
}
