/** The value of an expression, without the Reference Records that its operands would give. */

import type { Expression } from '../../parser/index.ts';
import {
  type Empty,
  EMPTY,
  type Evaluator,
  GetValue,
  isEmpty,
  type Primitive,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { dispatchExpression, evaluateValue } from '../expressions/dispatch.ts';
import { instantiateFunctionExpression } from '../functions/expressions.ts';
import { Await } from '../generators/async-function.ts';
import { Yield } from '../generators/generator.ts';
import { at } from '../position.ts';
import { tryAssignment, tryCompoundAssignment, tryUpdate } from './assignments.ts';
import { constructDirectly, evaluateCallDirectly } from './calls.ts';
import { tryReadThis } from './identifiers.ts';
import { buildArray, joinTemplate } from './literals.ts';
import { computeBinary, computeLogical, computeSequence, tryUnary } from './operators.ts';
import { readMember } from './properties.ts';

export function mayGiveReference({ type }: Expression): boolean {
  return type === 'Identifier' || type === 'MemberExpression' || type === 'ChainExpression';
}

/** What has no case here, or is turned down by its fast path, takes the steps. */
export function* computeValue(node: Expression): Evaluator<Value> {
  let value: Value | Empty = EMPTY;
  switch (node.type) {
    case 'Literal':
      if (node.regex === undefined) return node.value as Primitive;
      break;
    case 'MemberExpression':
      if (node.object.type !== 'Super') return yield* readMember(node, yield* evaluateValue(node.object));
      break;
    case 'BinaryExpression':
      return yield* computeBinary(node);
    case 'CallExpression':
      return yield* evaluateCallDirectly(node);
    case 'ThisExpression':
      value = tryReadThis(node);
      break;
    case 'AssignmentExpression':
      value = node.operator === '=' ? yield* tryAssignment(node) : yield* tryCompoundAssignment(node);
      break;
    case 'UpdateExpression':
      value = yield* tryUpdate(node);
      break;
    case 'LogicalExpression':
      return yield* computeLogical(node);
    case 'UnaryExpression':
      value = yield* tryUnary(node);
      break;
    case 'ConditionalExpression':
      return yield* evaluateValue(ToBoolean(yield* evaluateValue(node.test)) ? node.consequent : node.alternate);
    case 'NewExpression':
      return yield* constructDirectly(node);
    case 'ArrayExpression':
      return yield* buildArray(node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return instantiateFunctionExpression(node);
    case 'TemplateLiteral':
      return yield* joinTemplate(node);
    case 'SequenceExpression':
      return yield* computeSequence(node);
    case 'AwaitExpression':
      value = yield* evaluateValue(node.argument);
      at(node);
      return yield* Await(value);
    case 'YieldExpression':
      if (node.delegate || !node.argument) break;
      value = yield* evaluateValue(node.argument);
      at(node);
      return yield* Yield(value);
  }
  return isEmpty(value) ? GetValue(yield* dispatchExpression(node)) : value;
}
