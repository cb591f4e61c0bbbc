import type { Identifier, Literal, ThisExpression } from '../../parser/index.ts';
import {
  type Environment,
  fastPaths,
  GetNewTarget,
  isEmpty,
  type Primitive,
  Reference,
  RegExpCreate,
  ResolveBinding,
  ResolveThisBinding,
  type Value,
} from '../../spec/index.ts';
import { environmentOf, tryReadThis } from '../fast-paths/identifiers.ts';
import { at } from '../position.ts';

/**
 * @spec sec-identifiers-runtime-semantics-evaluation IdentifierReference : Identifier
 * @covers sec-identifiers-runtime-semantics-evaluation
 * @covers sec-for-in-and-for-of-statements-runtime-semantics-evaluation
 */
export function Evaluation_IdentifierReference(node: Identifier): Reference {
  at(node);
  // 1.
  return resolveIdentifier(node);
}

/** ResolveBinding for the name and strictness of an identifier. An `envRecord` is the running context's own. */
export function resolveIdentifier(node: Identifier, envRecord?: Environment): Reference {
  const cached = fastPaths ? environmentOf(node) : undefined;
  return cached === undefined
    ? ResolveBinding(node.name, node.strict, envRecord)
    : new Reference(cached, node.name, node.strict);
}

/** @spec sec-this-keyword-runtime-semantics-evaluation */
export function Evaluation_This(node: ThisExpression): Value {
  if (fastPaths) {
    const value = tryReadThis(node);
    if (!isEmpty(value)) return value;
  }
  at(node);
  // 1.
  return ResolveThisBinding();
}

/** @covers sec-literals-runtime-semantics-evaluation */
export function Evaluation_Literal(node: Literal): Value {
  return node.value as Primitive;
}

/** @spec sec-regular-expression-literals-runtime-semantics-evaluation */
export function Evaluation_RegularExpressionLiteral(node: Literal): Value {
  // 1-2.
  const { pattern, flags } = node.regex as { pattern: string; flags: string };
  // 3. a new object each time
  return RegExpCreate(pattern, flags);
}

/** @spec sec-meta-properties-runtime-semantics-evaluation NewTarget */
export function Evaluation_NewTarget(): Value {
  // 1.
  return GetNewTarget();
}
