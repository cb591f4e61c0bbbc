/** What each scope declares, computed once per node. */

import type {
  BlockStatement,
  FunctionDeclaration,
  Program,
  StatementListItem,
  SwitchStatement,
  VariableDeclaration,
  VariableDeclarator,
} from '../ast.ts';
import {
  BoundNames,
  type DeclarationNode,
  type HoistableDeclaration,
  IsConstantDeclaration,
  IsDestructuring,
} from './names.ts';

export interface LexicalScope {
  readonly lexicallyScopedDeclarations: readonly DeclarationNode[];
  /** Their bound names, in order. */
  readonly lexicalBindings: readonly { name: string; constant: boolean }[];
  /** Those of them that are functions. */
  readonly lexicalFunctions: readonly HoistableDeclaration[];
  /** Whether one of them is a `using` or an `await using`. */
  readonly hasUsing: boolean;
}

/** The top level of a function, a static block, a script or a module. */
export interface VarScope extends LexicalScope {
  readonly varScopedDeclarations: readonly (VariableDeclarator | FunctionDeclaration)[];
  /** Without duplicates. */
  readonly varDeclaredNames: readonly string[];
  /** The last function declaration of each name, in source order. */
  readonly functionsToInitialize: readonly FunctionDeclaration[];
  /** Functions in blocks of sloppy code that could be a `var` without an early error. */
  readonly blockFunctions: readonly FunctionDeclaration[];
}

declare module 'acorn' {
  interface Node {
    scope?: LexicalScope;
  }
}

function unlabelled(item: StatementListItem): StatementListItem {
  return item.type === 'LabeledStatement' ? unlabelled(item.body) : item;
}

function declarationIn(item: StatementListItem): StatementListItem | DeclarationNode {
  if (item.type === 'ExportNamedDeclaration') return item.declaration ?? item;
  if (item.type !== 'ExportDefaultDeclaration') return unlabelled(item);
  const { declaration } = item;
  return declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration' ? declaration : item;
}

/**
 * @covers sec-static-semantics-lexicallyscopeddeclarations
 * @covers sec-static-semantics-lexicallydeclarednames
 * @covers sec-static-semantics-toplevellexicallyscopeddeclarations
 * @covers sec-static-semantics-toplevellexicallydeclarednames
 * @covers sec-static-semantics-declarationpart
 */
function findLexicalScope(items: readonly StatementListItem[], functionsAreLexical: boolean): LexicalScope {
  const declarations = items.map(declarationIn).filter((node): node is DeclarationNode => {
    if (node.type === 'FunctionDeclaration') return functionsAreLexical;
    if (node.type === 'VariableDeclaration') return node.kind !== 'var';
    return node.type === 'ClassDeclaration' || node.type === 'ExportDefaultDeclaration';
  });
  return {
    lexicallyScopedDeclarations: declarations,
    lexicalBindings: declarations.flatMap((node) =>
      BoundNames(node).map((name) => ({ name, constant: IsConstantDeclaration(node) })),
    ),
    lexicalFunctions: declarations.filter((node) => node.type === 'FunctionDeclaration'),
    hasUsing: declarations.some((node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using')),
  };
}

/** The scope of a block, of a switch's cases, or of the `let`, `const` or `using` in a loop's head. */
export function lexicalScopeOf(node: BlockStatement | SwitchStatement | VariableDeclaration): LexicalScope {
  return (node.scope ??= findLexicalScope(node.type === 'VariableDeclaration' ? [node] : childrenOf(node), true));
}

/** The statements and declarations directly inside a statement. */
function childrenOf(node: StatementListItem): StatementListItem[] {
  switch (node.type) {
    case 'BlockStatement':
      return node.body;
    case 'SwitchStatement':
      return node.cases.flatMap((clause) => clause.consequent);
    case 'IfStatement':
      return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
    case 'TryStatement':
      return [node.block, node.handler?.body, node.finalizer].filter((block) => !!block);
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? [node.init, node.body] : [node.body];
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? [node.left, node.body] : [node.body];
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return [node.body];
    case 'ExportNamedDeclaration':
      return node.declaration ? [node.declaration] : [];
    default:
      return [];
  }
}

function collectVars(node: StatementListItem, found: (VariableDeclarator | FunctionDeclaration)[]): void {
  if (node.type === 'VariableDeclaration' && node.kind === 'var')
    for (const declarator of node.declarations) found.push(declarator);
  for (const child of childrenOf(node)) collectVars(child, found);
}

/** `clashes` counts, by name, the declarations around `node` that a `var` could not be hoisted past. */
function collectBlockFunctions(
  node: StatementListItem,
  clashes: Map<string, number>,
  found: FunctionDeclaration[],
  catchNames: string[] = [],
): void {
  const children = childrenOf(node);
  const isBlock = node.type === 'BlockStatement' || node.type === 'SwitchStatement';
  const scope = isBlock ? lexicalScopeOf(node) : findLexicalScope(children, false);
  const names = [...catchNames, ...scope.lexicalBindings.map(({ name }) => name)];
  for (const name of names) clashes.set(name, (clashes.get(name) ?? 0) + 1);
  for (const child of children) {
    if (child.type !== 'FunctionDeclaration') {
      const param = node.type === 'TryStatement' && child === node.handler?.body ? node.handler.param : null;
      collectBlockFunctions(child, clashes, found, param && IsDestructuring(param) ? BoundNames(param) : []);
    } else if (isBlock && !child.async && !child.generator && clashes.get(child.id.name) === 1) {
      found.push(child);
    }
  }
  for (const name of names) clashes.set(name, (clashes.get(name) as number) - 1);
}

/**
 * @covers sec-static-semantics-varscopeddeclarations
 * @covers sec-static-semantics-vardeclarednames
 * @covers sec-static-semantics-toplevelvarscopeddeclarations
 * @covers sec-static-semantics-toplevelvardeclarednames
 */
export function findVarScope(items: readonly StatementListItem[], strict: boolean, isModule = false): VarScope {
  const lexicalScope = findLexicalScope(items, isModule);
  const varScopedDeclarations: (VariableDeclarator | FunctionDeclaration)[] = [];
  const functions = new Map<string, FunctionDeclaration>();
  const blockFunctions: FunctionDeclaration[] = [];
  const clashes = new Map(lexicalScope.lexicalBindings.map(({ name }) => [name, 1]));
  for (const item of items.map(unlabelled)) {
    if (item.type !== 'FunctionDeclaration') {
      collectVars(item, varScopedDeclarations);
      if (!strict) collectBlockFunctions(item, clashes, blockFunctions);
    } else if (!isModule) {
      varScopedDeclarations.push(item);
      functions.delete(item.id.name);
      functions.set(item.id.name, item);
    }
  }
  const varDeclaredNames = [...new Set(varScopedDeclarations.flatMap(BoundNames))];
  // Not a spread, which would give each scope a hidden class of its own.
  return Object.assign(lexicalScope, {
    varScopedDeclarations,
    varDeclaredNames,
    functionsToInitialize: [...functions.values()],
    blockFunctions,
  });
}

/** The scope of a script, of the code of an eval, or of a module. */
export function varScopeOf(program: Program): VarScope {
  return (program.scope ??= findVarScope(program.body, program.strict, program.sourceType === 'module')) as VarScope;
}
