/** Where a dialect takes effect. The switches that it sets have watches of their own. */

import type { DecoratorDefinition } from '../evaluator/index.ts';
import type { ClassNode, Decorator } from '../parser/index.ts';
import type { Dialect } from '../spec/index.ts';
import type { Finding, Watch } from './watch.ts';

/** How each calls a decorator, if not as the standard does. */
const CALLS: Readonly<Partial<Record<Dialect, string>>> = {
  '2022-03': 'gives it a context with no metadata, whose access functions work on this',
  '2018-09': 'calls it with one descriptor of the element or class, and takes another back',
  legacy: 'calls it with (target, key, descriptor), or with the class alone',
  'typescript-legacy':
    'calls it with (target, key, descriptor), with no descriptor for a field, or with the class alone',
};

function call(decorator: Decorator, dialect: Dialect): Finding | undefined {
  if (decorator.parameterIndex !== undefined) {
    const alternative = 'calls it with (target, key, index)';
    return { kind: 'signature', span: decorator, standard: 'has no decorators of parameters', alternative };
  }
  const alternative = CALLS[dialect];
  const standard = 'calls the decorator with (value, context)';
  return alternative === undefined ? undefined : { kind: 'signature', span: decorator, standard, alternative };
}

const standardCall: Watch<{ decoratorRecord: DecoratorDefinition }> = {
  setting: 'decorators',
  steps: ['ApplyDecoratorsToElementDefinition 5.j', 'ApplyDecoratorsToClassDefinition 1.e'],
  inspect: ({ decoratorRecord }, { decorators }) => call(decoratorRecord.declaration as Decorator, decorators),
};

/** Every dialect evaluates a decorator here, and each calls it in its own way. */
const dialectCall: Watch<{ node: Decorator }> = {
  setting: 'decorators',
  steps: ['EvaluateDecorator 1'],
  inspect: ({ node }, { decorators }) => call(node, decorators),
};

/** In 2023-05 the calls are the standard's, and only their order may differ. */
const classOrder: Watch<{ node: ClassNode }> = {
  setting: 'decorators',
  steps: ['EarlyStage3ClassEvaluation 1'],
  inspect({ node }, { decorators }) {
    if (decorators !== '2023-05') return undefined;
    return { kind: 'order', span: node, standard: "defines the class in the draft's order", alternative: "in Babel's" };
  },
};

export function dialectWatches(): Watch[] {
  return [standardCall, dialectCall, classOrder];
}
