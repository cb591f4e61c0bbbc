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
import { evaluateCallDirectly } from '../fast-paths/calls.ts';
import { tryReadIdentifier } from '../fast-paths/identifiers.ts';
import { readMember } from '../fast-paths/properties.ts';
import { instantiateFunctionExpression } from '../functions/instantiation.ts';
import { Evaluation_Await } from '../generators/async-function.ts';
import { Evaluation_Yield, Evaluation_YieldStar } from '../generators/yield.ts';
import { Evaluation_ImportCall } from '../modules/import-call.ts';
import { Evaluation_ImportMeta } from '../modules/import-meta.ts';
import { direct, suspendable } from '../suspension.ts';
import { Evaluation_AnyAssignment } from './assignment.ts';
import { Evaluation_Binary, Evaluation_Comma, Evaluation_Conditional, Evaluation_Logical } from './binary.ts';
import { EvaluateNew, Evaluation_Call } from './calls.ts';
import { Evaluation_ArrayLiteral, Evaluation_ObjectLiteral } from './literals.ts';
import { Evaluation_Member, Evaluation_OptionalExpression } from './members.ts';
import {
  Evaluation_IdentifierReference,
  Evaluation_Literal,
  Evaluation_NewTarget,
  Evaluation_RegularExpressionLiteral,
  Evaluation_This,
} from './primary.ts';
import { Evaluation_TaggedTemplate, Evaluation_TemplateLiteral } from './templates.ts';
import { Evaluation_Unary, Evaluation_Update } from './unary.ts';

/**
 * Evaluation of any expression. Only identifiers and property accesses give a Reference Record.
 * @covers sec-grouping-operator-runtime-semantics-evaluation
 */
export function* Evaluation(node: Expression): Evaluator<Value | Reference> {
  switch (node.type) {
    case 'Identifier':
      return Evaluation_IdentifierReference(node);
    case 'MemberExpression':
      return yield* Evaluation_Member(node);
    case 'ChainExpression':
      return yield* Evaluation_OptionalExpression(node.expression);
    default:
      return yield* evaluateValue(node);
  }
}

/** Evaluation followed by GetValue, a pair of steps that most productions take for their operands. */
export function* evaluateValue(node: Expression): Evaluator<Value> {
  if (fastPaths && node.type === 'Identifier') {
    const value = tryReadIdentifier(node);
    if (!isEmpty(value)) return value;
  }
  if (suspendable && !node.suspends) return direct(dispatchExpression(node));
  return yield* dispatchExpression(node);
}

function* dispatchExpression(node: Expression): Evaluator<Value> {
  switch (node.type) {
    case 'Literal':
      return node.regex === undefined ? Evaluation_Literal(node) : Evaluation_RegularExpressionLiteral(node);
    case 'MemberExpression':
      if (fastPaths && node.object.type !== 'Super') return yield* readMember(node, yield* evaluateValue(node.object));
      return GetValue(yield* Evaluation_Member(node));
    case 'BinaryExpression':
      return yield* Evaluation_Binary(node);
    case 'CallExpression':
      if (fastPaths) return yield* evaluateCallDirectly(node);
      return node.callee.type === 'Super' ? yield* Evaluation_SuperCall(node) : yield* Evaluation_Call(node);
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
    case 'Identifier':
      return GetValue(Evaluation_IdentifierReference(node));
    case 'NewExpression':
      return yield* EvaluateNew(node);
    case 'ObjectExpression':
      return node.extension ? yield* evaluateExtendedObjectLiteral(node) : yield* Evaluation_ObjectLiteral(node);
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
      return GetValue(yield* Evaluation_OptionalExpression(node.expression));
    case 'AwaitExpression':
      return yield* Evaluation_Await(node);
    case 'YieldExpression':
      return node.delegate ? yield* Evaluation_YieldStar(node) : yield* Evaluation_Yield(node);
    case 'ClassExpression':
      return yield* evaluateClassExpression(node);
    case 'TaggedTemplateExpression':
      return yield* Evaluation_TaggedTemplate(node);
    case 'MetaProperty':
      return node.meta.name === 'import' ? Evaluation_ImportMeta() : Evaluation_NewTarget();
    case 'ImportExpression':
      return yield* Evaluation_ImportCall(node);
    default:
      return unreachable(node.type);
  }
}
