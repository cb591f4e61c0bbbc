import type { Expression } from '../../parser/index.ts';
import {
  type Evaluator,
  fastPaths,
  GetValue,
  isEmpty,
  type Reference,
  unreachable,
  type Value,
} from '../../spec/index.ts';
import { evaluateClassExpression } from '../classes/class-syntax.ts';
import { Evaluation_SuperCall } from '../classes/super.ts';
import { evaluateExtendedObjectLiteral } from '../extension-hooks.ts';
import { computeValue, mayGiveReference } from '../fast-paths/expressions.ts';
import { tryReadIdentifier } from '../fast-paths/identifiers.ts';
import { instantiateFunctionExpression } from '../functions/expressions.ts';
import { Evaluation_AwaitCover } from '../generators/async-function.ts';
import { Evaluation_AnyYield } from '../generators/yield.ts';
import { Evaluation_ImportCall } from '../modules/import-call.ts';
import { Evaluation_ImportMeta } from '../modules/import-meta.ts';
import { beginsWithCall, hasArguments } from '../productions.ts';
import { direct, suspendable } from '../suspension.ts';
import { Evaluation_ArrayLiteral } from './array-literals.ts';
import { Evaluation_AnyAssignment } from './assignment.ts';
import { Evaluation_Binary } from './binary.ts';
import { Evaluation_Call, Evaluation_CallOfCall, Evaluation_New, Evaluation_NewWithoutArguments } from './calls.ts';
import { Evaluation_ObjectLiteral } from './literals.ts';
import { Evaluation_Comma, Evaluation_Conditional, Evaluation_Logical } from './logical.ts';
import { Evaluation_Member } from './members.ts';
import { Evaluation_OptionalExpression } from './optional-chains.ts';
import { Evaluation_AnyIdentifier, Evaluation_Literal, Evaluation_NewTarget, Evaluation_This } from './primary.ts';
import { Evaluation_TaggedByCall, Evaluation_TaggedTemplate } from './tagged-templates.ts';
import { Evaluation_TemplateLiteral } from './templates.ts';
import { Evaluation_Unary } from './unary.ts';
import { Evaluation_Update } from './update.ts';

/**
 * Evaluation of any expression. Only identifiers and property accesses give a Reference Record.
 * Parentheses have no node in ESTree, and their productions only pass on the result of what they enclose.
 * @covers sec-grouping-operator-runtime-semantics-evaluation PrimaryExpression
 * @covers sec-grouping-operator-runtime-semantics-evaluation ParenthesizedExpression
 */
export function* Evaluation(node: Expression): Evaluator<Value | Reference> {
  if (fastPaths && !mayGiveReference(node)) return yield* evaluateValue(node);
  if (suspendable && !node.suspends) return direct(dispatchExpression(node));
  return yield* dispatchExpression(node);
}

/** Evaluation followed by GetValue, for code that does not cite the two as steps of their own. */
export function* evaluateValue(node: Expression): Evaluator<Value> {
  if (!fastPaths) return GetValue(yield* Evaluation(node));
  if (node.type === 'Identifier') {
    const value = tryReadIdentifier(node);
    if (!isEmpty(value)) return value;
  }
  if (suspendable && !node.suspends) return direct(computeValue(node));
  return yield* computeValue(node);
}

export function* dispatchExpression(node: Expression): Evaluator<Value | Reference> {
  switch (node.type) {
    case 'Identifier':
      return Evaluation_AnyIdentifier(node);
    case 'MemberExpression':
      return yield* Evaluation_Member(node);
    case 'ObjectExpression':
      return node.extension ? yield* evaluateExtendedObjectLiteral(node) : yield* Evaluation_ObjectLiteral(node);
    case 'Literal':
      return Evaluation_Literal(node);
    case 'BinaryExpression':
      return yield* Evaluation_Binary(node);
    case 'CallExpression':
      if (node.callee.type === 'Super') return yield* Evaluation_SuperCall(node);
      return beginsWithCall(node, node.callee) ? yield* Evaluation_CallOfCall(node) : yield* Evaluation_Call(node);
    case 'ThisExpression':
      return Evaluation_This(node);
    case 'AssignmentExpression':
      return yield* Evaluation_AnyAssignment(node);
    case 'UpdateExpression':
      return yield* Evaluation_Update(node);
    case 'LogicalExpression':
      return yield* Evaluation_Logical(node);
    case 'UnaryExpression':
      return yield* Evaluation_Unary(node);
    case 'ConditionalExpression':
      return yield* Evaluation_Conditional(node);
    case 'NewExpression':
      return hasArguments(node) ? yield* Evaluation_New(node) : yield* Evaluation_NewWithoutArguments(node);
    case 'ArrayExpression':
      return yield* Evaluation_ArrayLiteral(node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return instantiateFunctionExpression(node);
    case 'TemplateLiteral':
      return yield* Evaluation_TemplateLiteral(node);
    case 'SequenceExpression':
      return yield* Evaluation_Comma(node);
    case 'ChainExpression':
      return yield* Evaluation_OptionalExpression(node.expression);
    case 'AwaitExpression':
      return yield* Evaluation_AwaitCover(node);
    case 'YieldExpression':
      return yield* Evaluation_AnyYield(node);
    case 'ClassExpression':
      return yield* evaluateClassExpression(node);
    case 'TaggedTemplateExpression':
      return beginsWithCall(node, node.tag)
        ? yield* Evaluation_TaggedByCall(node)
        : yield* Evaluation_TaggedTemplate(node);
    case 'MetaProperty':
      return node.meta.name === 'import' ? Evaluation_ImportMeta() : Evaluation_NewTarget();
    case 'ImportExpression':
      return yield* Evaluation_ImportCall(node);
    default:
      return unreachable(node.type);
  }
}
