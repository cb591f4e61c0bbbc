/** Operators on the values of their operands, and on two Numbers without conversions. */

import type {
  BinaryExpression,
  BinaryOperator,
  Expression,
  LogicalExpression,
  SequenceExpression,
  UnaryExpression,
} from '../../parser/index.ts';
import {
  type Empty,
  EMPTY,
  type Evaluator,
  HasProperty,
  HTMLDDAObject,
  InstanceofOperator,
  IsLessThan,
  IsLooselyEqual,
  isNullish,
  isObject,
  IsStrictlyEqual,
  numberOperation,
  requireObject,
  ToBoolean,
  ToNumber,
  ToNumeric,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { Evaluation_PrivateIn } from '../classes/private-in.ts';
import { ApplyStringOrNumericBinaryOperator } from '../expressions/binary.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { applyExtendedOperator } from '../extension-hooks.ts';
import { at } from '../position.ts';
import { isResolved } from './identifiers.ts';

export function* computeBinary(node: BinaryExpression): Evaluator<Value> {
  const { operator } = node;
  if (operator === 'in' && node.left.type === 'PrivateIdentifier') return yield* Evaluation_PrivateIn(node);
  const left = yield* evaluateValue(node.left as Expression);
  const right = yield* evaluateValue(node.right);
  if (operator === '===') return IsStrictlyEqual(right, left);
  if (operator === '!==') return !IsStrictlyEqual(right, left);
  if (typeof left === 'number' && typeof right === 'number') {
    switch (operator) {
      case '<':
        return left < right;
      case '>':
        return left > right;
      case '<=':
        return left <= right;
      case '>=':
        return left >= right;
      case '==':
      case '!=':
      case 'in':
      case 'instanceof':
        break;
      default:
        return numberOperation(left, operator, right);
    }
  }
  at(node);
  return convertAndApply(left, operator, right);
}

function convertAndApply(left: Value, operator: Exclude<BinaryOperator, '===' | '!=='>, right: Value): Value {
  switch (operator) {
    case '==':
      return IsLooselyEqual(right, left);
    case '!=':
      return !IsLooselyEqual(right, left);
    case '<':
      return IsLessThan(left, right, true) === true;
    case '>':
      return IsLessThan(right, left, false) === true;
    case '<=':
      return IsLessThan(right, left, false) === false;
    case '>=':
      return IsLessThan(left, right, true) === false;
    case 'instanceof':
      return InstanceofOperator(left, right);
    case 'in':
      requireObject(right, 'the right side of in');
      return HasProperty(right, ToPropertyKey(left));
    default:
      return ApplyStringOrNumericBinaryOperator(left, operator, right);
  }
}

export function* computeLogical(node: LogicalExpression): Evaluator<Value> {
  const left = yield* evaluateValue(node.left);
  const decides = node.operator === '??' ? !isNullish(left) : ToBoolean(left) === (node.operator === '||');
  return decides ? left : yield* evaluateValue(node.right);
}

export function* computeSequence({ expressions }: SequenceExpression): Evaluator<Value> {
  let value: Value;
  for (let index = 0; index < expressions.length; index++) value = yield* evaluateValue(expressions[index]);
  return value;
}

/** EMPTY if it has done nothing, since the operator needs the reference. */
export function* tryUnary(node: UnaryExpression): Evaluator<Value | Empty> {
  const { operator, argument } = node;
  if (operator === 'delete' || (operator === 'typeof' && argument.type === 'Identifier' && !isResolved(argument)))
    return EMPTY;
  const value = yield* evaluateValue(argument);
  if (operator === '!') return !ToBoolean(value);
  if (operator === 'typeof') return typeNameOf(value);
  if (operator === 'void') return undefined;
  at(node);
  if (operator === '+') return ToNumber(value);
  if (operator === '-') return -ToNumeric(value);
  return operator === '~' ? ~ToNumeric(value) : applyExtendedOperator(node, value);
}

function typeNameOf(value: Value): string {
  if (!isObject(value)) return typeof value;
  if (!value.isCallable) return 'object';
  return value instanceof HTMLDDAObject ? 'undefined' : 'function';
}
