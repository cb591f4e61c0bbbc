/** Namespaces, and what they share with enums and CommonJS: exports that are the properties of an object. */

import type * as t from '@babel/types';
import type { Context } from './context.ts';
import type { Range } from './edits.ts';
import { translateEnum } from './enums.ts';
import { afterDecorators } from './functions.ts';
import { boundBy, endOf, isErased, nameOf, partsOf, rangeOf, startOf, statementsOf } from './nodes.ts';
import { type Binding, findQualified, membersOf, Scope } from './scope.ts';

/** Whether this is the first declaration of its name that leaves code, and so has to make the variable. */
export function isFirstDeclaration(node: t.TSEnumDeclaration | t.TSModuleDeclaration, context: Context): boolean {
  return context.scope.bindings.get(nameOf(node.id))?.declarations.find((each) => !isErased(each)) === node;
}

/**
 * Makes the body of a namespace or an enum that of a function, which is called with the object to fill. `container` is
 * the object that it is exported as a property of.
 */
export function wrapInFunction(
  node: t.TSEnumDeclaration | t.TSModuleDeclaration,
  body: Range,
  container: string | undefined,
  context: Context,
  translateBody: (object: string) => void,
): void {
  const { edits, scope } = context;
  const name = nameOf(node.id);
  const object = context.freshName(name);
  const binding = scope.bindings.get(name) ?? context.refuse(node, 'This declaration needs a block around it');
  const variable = isFirstDeclaration(node, context) ? `${scope.outer ? 'let' : 'var'} ${name}` : '';
  const head = { start: startOf(node), end: endOf(node.id) };
  edits.replace({ start: startOf(node), end: body.start }, `${variable};(function (${object}) {`, head);
  // A namespace that is exported from another merges with those of its name in the other's other blocks.
  const merged = container === undefined ? undefined : scope.outer?.bindings.get(name);
  context.within(membersOf(merged ?? binding, object, scope), () => translateBody(object));
  const target = container === undefined ? `${name} ||= {}` : `${name} = ${container}.${name} ||= {}`;
  edits.insert(body.end, `})(${target});`, rangeOf(node));
  if (body.end < endOf(node)) edits.remove({ start: body.end, end: endOf(node) });
}

/** Removes `export` or `export default`, on whichever side of a class's decorators it stands. */
export function eraseExport(statement: t.ExportNamedDeclaration | t.ExportDefaultDeclaration, context: Context): void {
  const keywords = /export(\s+default\b)?/y;
  keywords.lastIndex = startOf(statement);
  if (!keywords.test(context.code)) {
    const start = context.code.indexOf('export', afterDecorators(statement.declaration as t.Node));
    return context.eraseTokens(/export(\s+default\b)?/g, { start, end: context.code.indexOf('class', start) });
  }
  context.edits.remove({ start: startOf(statement), end: keywords.lastIndex });
}

/** Makes the variables that a statement exports properties of `container`, wherever they are used. */
export function moveVariables(statement: t.Node, container: string, scope: Scope): void {
  if (statement.type !== 'ExportNamedDeclaration' || statement.declaration?.type !== 'VariableDeclaration') return;
  for (const { name } of boundBy(statement.declaration)) {
    (scope.bindings.get(name) as Binding).access = `${container}.${name}`;
  }
}

/** Translates an exported declaration, and gives `container` its properties. */
export function exportInto(container: string, node: t.Declaration, context: Context): void {
  const { edits } = context;
  if (node.type === 'TSEnumDeclaration') return translateEnum(node, context, container);
  if (node.type === 'TSModuleDeclaration') return translateNamespace(node, context, container);
  const names = node.type === 'VariableDeclaration' ? boundBy(node) : 'id' in node ? boundBy(node.id ?? null) : [];
  if (node.type === 'VariableDeclaration' && names.some(({ name }) => context.use(name) !== name)) {
    edits.replace({ start: startOf(node), end: startOf(node.declarations[0]) }, '(');
    for (const declarator of node.declarations) context.visit(declarator, node);
    edits.insert(endOf(node.declarations[node.declarations.length - 1]), ')');
    return context.terminate(node);
  }
  context.visit(node);
  for (const id of names) edits.insert(endOf(node), `${container}.${id.name} = ${id.name};`);
}

export function translateNamespace(node: t.TSModuleDeclaration, context: Context, container?: string): void {
  const statements = statementsOf(node);
  const block = node.body as t.Node;
  const inset = block.type === 'TSModuleBlock' ? 1 : 0;
  const body = { start: startOf(block) + inset, end: endOf(block) - inset };
  wrapInFunction(node, body, container, context, (object) => {
    const scope = new Scope(context.scope).declareAll(statements).declareVariables(statements);
    for (const statement of statements) moveVariables(statement, object, scope);
    context.within(scope, () => {
      for (const statement of statements) {
        if (statement === node.body && !isErased(statement))
          translateNamespace(node.body as t.TSModuleDeclaration, context, object);
        else if (statement.type === 'TSImportEqualsDeclaration') translateAlias(statement, context, object);
        else if (statement.type !== 'ExportNamedDeclaration') context.visit(statement);
        else if (!statement.declaration || isErased(statement.declaration)) context.eraseStatement(statement);
        else {
          eraseExport(statement, context);
          exportInto(object, statement.declaration, context);
        }
      }
    });
  });
}

/** `import a = b.c` and `import a = require('b')`. An exported one goes on `container`, or else is a module's export. */
export function translateAlias(node: t.TSImportEqualsDeclaration, context: Context, container?: string): void {
  const { scope, edits, options } = context;
  const { id, moduleReference: target, isExport } = node;
  const valueOf = (): string | undefined => {
    if (target.type === 'TSExternalModuleReference') {
      return `${context.use('require')}(${JSON.stringify(target.expression.value)})`;
    }
    const [first, ...rest] = partsOf(target);
    return findQualified([first, ...rest], scope)?.isValue === false
      ? undefined
      : [context.use(first), ...rest].join('.');
  };
  context.deferred.push(() =>
    context.within(scope, () => {
      const isKept = isExport || options.verbatimModuleSyntax || scope.bindings.get(id.name)?.isUsed;
      const value = isKept && node.importKind !== 'type' ? valueOf() : undefined;
      if (value === undefined) return context.eraseStatement(node);
      const keyword = isExport && container === undefined ? 'export var' : 'var';
      const property = isExport && container !== undefined ? `${container}.${id.name} = ` : '';
      edits.replace(rangeOf(node), `${keyword} ${id.name} = ${property}${value};`);
    }),
  );
}
