import type { Identifier, Literal, ThisExpression } from '../../parser/index.ts';
import {
  fastPaths,
  GetNewTarget,
  type Reference,
  RegExpCreate,
  ResolveBinding,
  ResolveThisBinding,
  unreachable,
  type Value,
} from '../../spec/index.ts';
import { resolveIdentifier } from '../fast-paths/identifiers.ts';
import { at } from '../position.ts';

export function Evaluation_AnyIdentifier(node: Identifier): Reference {
  at(node);
  if (fastPaths) return resolveIdentifier(node);
  if (node.name === 'yield') return Evaluation_YieldAsName(node);
  return node.name === 'await' ? Evaluation_AwaitAsName(node) : Evaluation_IdentifierReference(node);
}

/**
 * @spec sec-identifiers-runtime-semantics-evaluation IdentifierReference : Identifier
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
function Evaluation_IdentifierReference(node: Identifier): Reference {
  // 1. this only finds the scope; reading or writing the variable comes later
  return ResolveBinding(node.name, node.strict);
}

/**
 * @spec sec-identifiers-runtime-semantics-evaluation IdentifierReference : yield
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
function Evaluation_YieldAsName(node: Identifier): Reference {
  // 1. an ordinary name in sloppy code outside generators
  return ResolveBinding('yield', node.strict);
}

/**
 * @spec sec-identifiers-runtime-semantics-evaluation IdentifierReference : await
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
function Evaluation_AwaitAsName(node: Identifier): Reference {
  // 1. an ordinary name outside modules and async functions
  return ResolveBinding('await', node.strict);
}

/**
 * @spec sec-this-keyword-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function Evaluation_This(node: ThisExpression): Value {
  at(node);
  // 1. it comes from the nearest function that is no arrow, or else from the script or module
  return ResolveThisBinding();
}

export function Evaluation_Literal(node: Literal): Value {
  if (node.regex !== undefined) return Evaluation_RegularExpressionLiteral(node);
  if (node.value === null) return Evaluation_NullLiteral();
  if (typeof node.value === 'boolean') return Evaluation_BooleanLiteral(node);
  return typeof node.value === 'string' ? Evaluation_StringLiteral(node) : Evaluation_NumericLiteral(node);
}

/**
 * @spec sec-literals-runtime-semantics-evaluation Literal : NullLiteral
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function Evaluation_NullLiteral(): null {
  // 1.
  return null;
}

/**
 * @spec sec-literals-runtime-semantics-evaluation Literal : BooleanLiteral
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function Evaluation_BooleanLiteral(node: Literal): boolean {
  // 1.
  if (node.value === false) return false;
  // 2.
  if (node.value === true) return true;
  unreachable('a BooleanLiteral is true or false');
}

/**
 * @spec sec-literals-runtime-semantics-evaluation Literal : NumericLiteral
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function Evaluation_NumericLiteral(node: Literal): number | bigint {
  // 1.
  return node.value as number | bigint;
}

/**
 * @spec sec-literals-runtime-semantics-evaluation Literal : StringLiteral
 * @shortcut evaluator/fast-paths/expressions.ts
 */
function Evaluation_StringLiteral(node: Literal): string {
  // 1.
  return node.value as string;
}

/** @spec sec-regular-expression-literals-runtime-semantics-evaluation */
function Evaluation_RegularExpressionLiteral(node: Literal): Value {
  // 1-2.
  const { pattern, flags } = node.regex as { pattern: string; flags: string };
  // 3. a new object each time, with a lastIndex of its own
  return RegExpCreate(pattern, flags);
}

/** @spec sec-meta-properties-runtime-semantics-evaluation NewTarget */
export function Evaluation_NewTarget(): Value {
  // 1. undefined, unless the function was reached through `new`
  return GetNewTarget();
}
