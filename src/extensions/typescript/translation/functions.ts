import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { boundBy, decoratorsOf, endOf, isThisParameter, startOf } from './nodes.ts';
import { Scope } from './scope.ts';

const PARAMETER_MODIFIERS = /\b(public|private|protected|readonly|override)\s+/g;

/** Where a node starts, once its decorators are past. */
export function afterDecorators(node: t.Node): number {
  return Math.max(startOf(node), ...decoratorsOf(node).map(endOf));
}

function translateParameter(node: t.Node, context: Context): void {
  if (isThisParameter(node)) {
    const comma = /^\s*,/.exec(context.code.slice(endOf(node)))?.[0] ?? '';
    context.edits.remove({ start: startOf(node), end: endOf(node) + comma.length });
  } else if (node.type === 'TSParameterProperty') {
    context.eraseTokens(PARAMETER_MODIFIERS, { start: afterDecorators(node), end: startOf(node.parameter) });
    context.visit(node.parameter, node);
  } else context.visit(node);
}

/** No line break may come before `=>`, so the space around the type goes with it. */
function eraseReturnType(node: t.Function, context: Context): void {
  if (!node.returnType) return;
  if (node.type !== 'ArrowFunctionExpression') return context.erase(node.returnType);
  const { code, edits } = context;
  const start = code.lastIndexOf(')', startOf(node.returnType)) + 1;
  edits.replace({ start, end: code.indexOf('=>', endOf(node.returnType)) }, ' ');
}

/** Nor may one follow `return` or `async`, which may stand before an arrow function. */
function eraseTypeParameters({ type, typeParameters }: t.Function, context: Context): void {
  if (!typeParameters || type !== 'ArrowFunctionExpression') return context.erase(typeParameters);
  context.edits.remove({ start: startOf(typeParameters), end: context.code.indexOf('(', endOf(typeParameters)) });
}

/** `afterSuper` is for a constructor. The decorators and the key of a class's method are its class's to translate. */
export function translateFunction(node: t.Function, context: Context, afterSuper?: Context['afterSuper']): void {
  if (node.type === 'ObjectMethod') {
    for (const decorator of node.decorators ?? []) context.visit(decorator);
    if (node.computed) context.visit(node.key, node);
  }
  // These are evaluated outside the function.
  for (const decorator of node.params.flatMap(decoratorsOf)) context.visit(decorator);
  const scope = new Scope(context.scope).declareTypeParameters(node);
  if (node.type === 'FunctionExpression' && node.id) scope.declare(node.id.name, node);
  for (const id of node.params.flatMap(boundBy)) scope.declare(id.name, id);
  const outerAfterSuper = context.afterSuper;
  if (node.type !== 'ArrowFunctionExpression') context.afterSuper = afterSuper;
  eraseTypeParameters(node, context);
  context.within(scope, () => node.params.forEach((parameter) => translateParameter(parameter, context)));
  eraseReturnType(node, context);
  context.within(new Scope(scope).declareVariables([node.body]), () => context.visit(node.body, node));
  context.afterSuper = outerAfterSuper;
}
