/** `=`, `+=` and its kin, `++` and `--` without Reference Records. Each gives EMPTY if it has done nothing. */

import type { AssignmentExpression, Expression, MemberExpression, UpdateExpression } from '../../parser/index.ts';
import {
  type Empty,
  EMPTY,
  type Evaluator,
  isEmpty,
  isNullish,
  isObject,
  numberOperation,
  ObjectValue,
  ToNumeric,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { binaryOperatorOf } from '../expressions/assignment.ts';
import { ApplyStringOrNumericBinaryOperator } from '../expressions/binary.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { evaluateNamed, nameOfTarget } from '../expressions/naming.ts';
import { at } from '../position.ts';
import { isResolved, tryReadIdentifier, tryWriteIdentifier, writeIdentifier } from './identifiers.ts';
import { isPlainMember, readComputed, readNamed, writeMember } from './properties.ts';

export function* tryAssignment(node: AssignmentExpression): Evaluator<Value | Empty> {
  const { left } = node;
  if (left.type === 'Identifier') {
    if (!isResolved(left)) return EMPTY;
    const value = yield* evaluateNamed(node.right, nameOfTarget(left));
    writeIdentifier(left, value, node);
    return value;
  }
  if (!isPlainMember(left)) return EMPTY;
  const base = yield* evaluateValue(left.object);
  const name = left.computed ? yield* evaluateValue(left.property as Expression) : undefined;
  const value = yield* evaluateValue(node.right);
  at(node);
  writeMember(left, base, name, value);
  return value;
}

/**
 * The value in the brackets of a member that is read and then written, for which an object becomes a key only once.
 * An extension may give a Private Name there, which `isObject` does not tell from an object.
 */
function* evaluateNameOnce(node: MemberExpression, base: Value): Evaluator<Value> {
  const name = node.computed ? yield* evaluateValue(node.property as Expression) : undefined;
  at(node);
  return isObject(name) && name instanceof ObjectValue && !isNullish(base) ? ToPropertyKey(name) : name;
}

export function* tryCompoundAssignment(node: AssignmentExpression): Evaluator<Value | Empty> {
  const { left, operator } = node;
  if (operator === '&&=' || operator === '||=' || operator === '??=') return EMPTY;
  if (left.type === 'Identifier') {
    const old = tryReadIdentifier(left);
    if (isEmpty(old)) return EMPTY;
    const value = yield* combine(node, old);
    writeIdentifier(left, value, node);
    return value;
  }
  if (!isPlainMember(left)) return EMPTY;
  const base = yield* evaluateValue(left.object);
  const name = yield* evaluateNameOnce(left, base);
  const value = yield* combine(node, left.computed ? readComputed(left, base, name) : readNamed(left, base));
  writeMember(left, base, name, value);
  return value;
}

function* combine(node: AssignmentExpression, old: Value): Evaluator<Value> {
  const operand = yield* evaluateValue(node.right);
  at(node);
  const opText = binaryOperatorOf(node);
  if (typeof old === 'number' && typeof operand === 'number') return numberOperation(old, opText, operand);
  return ApplyStringOrNumericBinaryOperator(old, opText, operand);
}

export function* tryUpdate(node: UpdateExpression): Evaluator<Value | Empty> {
  const { argument } = node;
  const change = node.operator === '++' ? 1 : -1;
  if (argument.type === 'Identifier') {
    const old = tryReadIdentifier(argument);
    if (typeof old !== 'number' || !tryWriteIdentifier(argument, old + change)) return EMPTY;
    return node.prefix ? old + change : old;
  }
  if (!isPlainMember(argument)) return EMPTY;
  const base = yield* evaluateValue(argument.object);
  const name = yield* evaluateNameOnce(argument, base);
  const old = ToNumeric(argument.computed ? readComputed(argument, base, name) : readNamed(argument, base));
  const value = typeof old === 'number' ? old + change : old + BigInt(change);
  writeMember(argument, base, name, value);
  return node.prefix ? value : old;
}
