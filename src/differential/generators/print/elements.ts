import type { Constructor, Element } from '../model.ts';
import { printDecorators } from './decorators.ts';
import { printExpression } from './expressions.ts';
import { type NamedElement, printKey } from './keys.ts';
import { attempt, log, oneOf, type Scope } from './scope.ts';

const FLAVOURS: Readonly<Record<Element['flavour'], string>> = {
  plain: '',
  generator: '*',
  async: 'async ',
  asyncGenerator: 'async *',
};

function printFunction(element: NamedElement, head: string, parameter: string, outer: Scope, label: string): string {
  const reach = element.keyForm === 'private' ? 'none' : 'private';
  const scope: Scope = { ...outer, inClass: true, canYield: false, reach, argument: parameter || undefined };
  const decorators = parameter && printDecorators(element.parameterDecorators, { kind: 'parameter' }, outer);
  const statements = [log(label, 'this', ...(parameter ? [parameter] : []))];
  if (element.value) {
    const value = printExpression(element.value, scope, label);
    // An async method must not reject: hosts differ on what follows.
    const catches = element.kind === 'method' && element.flavour.startsWith('async');
    statements.push(catches ? attempt(log(label, value)) : `return ${value};`);
  }
  return `${head}(${decorators}${parameter}) { ${statements.join(' ')} }`;
}

/** The element's lines: two for a getter and setter pair. A field has no semicolon yet. */
export function printElement(element: NamedElement, scope: Scope, className: string): string[] {
  const { kind, value, member } = element;
  const initializerScope: Scope = { ...scope, inClass: true, canYield: false, reach: 'all', argument: undefined };
  if (kind === 'block') {
    const label = `${className} block`;
    return [`static { ${value ? log(label, printExpression(value, initializerScope, label)) : ''} }`];
  }
  const placement = element.isStatic ? 'static ' : '';
  const label = `${placement}${className}.${member}`;
  const head = (
    decorated: Exclude<typeof kind, 'pair' | 'reversedPair'>,
    prefix: string,
    decorators = element.decorators,
  ): string =>
    printDecorators(decorators, { kind: decorated, element }, scope) +
    placement +
    prefix +
    printKey(element, scope, label);
  const getter = (decorators?: Element['decorators']): string =>
    printFunction(element, head('getter', 'get ', decorators), '', scope, `get ${label}`);
  const setter = (decorators?: Element['decorators']): string =>
    printFunction(element, head('setter', 'set ', decorators), 'v', scope, `set ${label}`);
  switch (kind) {
    case 'field':
    case 'accessor': {
      const declaration = head(kind, kind === 'accessor' ? 'accessor ' : '');
      if (!value) return [declaration];
      const initializer = printExpression(value, initializerScope, label);
      // A private field must not hold a public method, which could then call itself through it.
      const mayHoldMethod = element.keyForm === 'private' && value.type === 'member';
      return [`${declaration} = ${mayHoldMethod ? `show(${initializer})` : initializer}`];
    }
    case 'method': {
      // After a decorator, some parsers take a star for a product.
      const isAmbiguous = element.flavour === 'generator' && !scope.printer.grammar.decoratedComputedKeys;
      return [printFunction(element, head(kind, isAmbiguous ? '' : FLAVOURS[element.flavour]), 'o', scope, label)];
    }
    case 'getter':
      return [getter()];
    case 'setter':
      return [setter()];
    case 'reversedPair':
      return [setter(), getter([])];
    case 'pair': {
      const splits = scope.printer.grammar.decoratedDuplicates ? [1, 0, Infinity] : [Infinity];
      const split = oneOf(element.decorators[0]?.pick ?? 0, splits);
      return [getter(element.decorators.slice(0, split)), setter(element.decorators.slice(split))];
    }
  }
}

const SUPER_CALLS: Readonly<Record<Constructor['superCall'], string>> = {
  once: 'super(o);',
  arrow: '(() => super(o))();',
  twice: `super(o); ${attempt('super(o);')}`,
  late: `${attempt('this;')} super(o);`,
  never: '',
};

const RESULTS: Readonly<Record<Constructor['result'], string>> = {
  nothing: '',
  argument: 'return o;',
  object: 'return {};',
  frozen: 'return Object.freeze(this);',
  proxy: 'return spy(this);',
  primitive: 'return 0;',
  null: 'return null;',
};

export function printConstructor(ctor: Constructor, isDerived: boolean, outer: Scope, className: string): string {
  const scope: Scope = { ...outer, inClass: true, canYield: false, reach: 'all', argument: undefined };
  const label = `new ${className}`;
  const statements = [
    log(label, 'new.target'),
    isDerived ? SUPER_CALLS[ctor.superCall] : '',
    ...ctor.actions.map((action) => attempt(log(label, printExpression(action, scope, label)))),
    RESULTS[ctor.result],
  ];
  const decorators = printDecorators(ctor.parameterDecorators, { kind: 'parameter' }, outer);
  return `constructor(${decorators}o) { ${statements.filter(Boolean).join(' ')} }`;
}
