import { base, make, type RecursiveVisitors, type WalkerCallback } from 'acorn-walk';
import type * as ast from './ast.ts';

type Decorated = ast.Class | ast.MethodDefinition | ast.PropertyDefinition | ast.Property;
type Visitor<T> = (node: T, state: unknown, visit: WalkerCallback<unknown>) => void;

function decoratorsFirst<T extends Decorated>(visitRest: Visitor<T> | undefined): Visitor<T> {
  return (node, state, visit) => {
    for (const decorator of node.decorators ?? []) visit(decorator, state);
    visitRest?.(node, state, visit);
  };
}

/** acorn-walk's base visitor, extended to reach decorators. It passes on any state untouched. */
export const walkBase: typeof base = make({
  // The shape of a decorator is that of an expression statement.
  Decorator: base.ExpressionStatement as RecursiveVisitors<unknown>['Decorator'],
  Class: decoratorsFirst(base.Class),
  MethodDefinition: decoratorsFirst(base.MethodDefinition),
  PropertyDefinition: decoratorsFirst(base.PropertyDefinition),
  Property: decoratorsFirst(base.Property as Visitor<ast.Property>) as RecursiveVisitors<unknown>['Property'],
});
