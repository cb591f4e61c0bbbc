import type { AssignmentProperty, FunctionNode, Pattern, PropertyDefinition, StaticBlock } from '../ast.ts';
import { BoundNames } from './names.ts';
import { findVarScope, type VarScope } from './scopes.ts';

/** What an ECMAScript function is made from. A field stands for its initializer. */
export type FunctionCode = FunctionNode | PropertyDefinition | StaticBlock;

/** The static semantics of a function's parameters and body. */
export interface FunctionFacts extends VarScope {
  readonly params: readonly Pattern[];
  readonly paramNames: readonly string[];
  readonly hasDuplicates: boolean;
  readonly simpleParamList: boolean;
  readonly hasParamExprs: boolean;
  readonly hasDirectEval: boolean;
  readonly seesArguments: boolean;
}

/** @covers sec-static-semantics-containsexpression */
function ContainsExpression(node: Pattern | AssignmentProperty | null): boolean {
  switch (node?.type) {
    case 'AssignmentPattern':
      return true;
    case 'ObjectPattern':
      return node.properties.some(ContainsExpression);
    case 'ArrayPattern':
      return node.elements.some(ContainsExpression);
    case 'Property':
      return node.computed || ContainsExpression(node.value);
    case 'RestElement':
      return ContainsExpression(node.argument);
    default:
      return false;
  }
}

export function isFunctionNode(code: FunctionCode): code is FunctionNode {
  return code.type !== 'PropertyDefinition' && code.type !== 'StaticBlock';
}

/**
 * @covers sec-static-semantics-expectedargumentcount
 * @covers sec-static-semantics-hasinitializer
 */
export function ExpectedArgumentCount(code: FunctionCode): number {
  if (!isFunctionNode(code)) return 0;
  const { params } = code;
  let count = 0;
  while (count < params.length && params[count].type !== 'AssignmentPattern' && params[count].type !== 'RestElement')
    count++;
  return count;
}

/** @covers sec-static-semantics-issimpleparameterlist */
function findFunctionFacts(code: FunctionNode | StaticBlock): FunctionFacts {
  const func = isFunctionNode(code) ? code : undefined;
  const params = func?.params ?? [];
  const paramNames = params.flatMap(BoundNames);
  const body = code.type === 'StaticBlock' ? code.body : code.body.type === 'BlockStatement' ? code.body.body : [];
  const scope = findVarScope(body, code.strict);
  const distinctNames = new Set(paramNames);
  return Object.assign(scope, {
    blockFunctions: scope.blockFunctions.filter(({ id }) => !distinctNames.has(id.name)),
    params,
    paramNames,
    hasDuplicates: distinctNames.size < paramNames.length,
    simpleParamList: params.every(({ type }) => type === 'Identifier'),
    hasParamExprs: params.some(ContainsExpression),
    hasDirectEval: func?.hasDirectEval ?? false,
    // A static block may not name `arguments`, but a direct eval in it may.
    seesArguments: func?.seesArguments ?? true,
  });
}

export function functionFactsOf(code: FunctionNode | StaticBlock): FunctionFacts {
  return (code.scope ??= findFunctionFacts(code)) as FunctionFacts;
}
