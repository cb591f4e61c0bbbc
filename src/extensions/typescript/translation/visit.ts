/** The walk over a file, which erases types and hands the rest of TypeScript to the files beside this one. */

import type * as t from '@babel/types';
import { translateClass } from './classes.ts';
import type { Context } from './context.ts';
import { inlineAmbientEnumMember, translateEnum } from './enums.ts';
import { translateFunction } from './functions.ts';
import { translateAlias, translateNamespace } from './namespaces.ts';
import { childrenOf, endOf, isErased, isFunction, rangeOf, startOf, boundBy } from './nodes.ts';
import { Scope } from './scope.ts';

const TYPES = /^TSType(Annotation|ParameterInstantiation|ParameterDeclaration)$/;
const ENDS_IN_SEMICOLON = /^(Expression|Return|Throw)Statement$/;
const ASSERTION = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/;

function visitChildren(node: t.Node, context: Context): void {
  for (const child of childrenOf(node)) context.visit(child, node);
}

function isCalled(node: t.Node, parent: t.Node | undefined): boolean {
  if (parent?.type === 'TaggedTemplateExpression') return parent.tag === node;
  return (parent?.type === 'CallExpression' || parent?.type === 'OptionalCallExpression') && parent.callee === node;
}

/** The `?` of an optional parameter, or the `!` of a variable, and the type after it. */
function eraseAnnotation(node: t.Identifier | t.ObjectPattern | t.ArrayPattern, context: Context): number {
  const end = node.typeAnnotation ? startOf(node.typeAnnotation) : endOf(node);
  const kept = startOf(node) + context.code.slice(startOf(node), end).replace(/\s*[?!]?\s*$/, '').length;
  if (kept < endOf(node)) context.edits.remove({ start: kept, end: endOf(node) });
  return kept;
}

function translateIdentifier(node: t.Identifier, parent: t.Node | undefined, context: Context): void {
  const end = node.typeAnnotation || node.optional ? eraseAnnotation(node, context) : endOf(node);
  const access = context.use(node.name);
  if (access === node.name) return;
  // A function that has become a property is still called with no `this`.
  context.edits.replace({ start: startOf(node), end }, isCalled(node, parent) ? `(0, ${access})` : access);
}

function translateProperty(node: t.ObjectProperty, context: Context): void {
  for (const decorator of node.decorators ?? []) context.visit(decorator);
  if (node.computed) context.visit(node.key, node);
  if (node.shorthand && node.key.type === 'Identifier' && context.use(node.key.name) !== node.key.name) {
    context.edits.insert(startOf(node.key), `${node.key.name}: `, rangeOf(node.key));
  }
  context.visit(node.value, node);
}

function translateAssertion(node: t.Node & { expression: t.Node }, parent: t.Node | undefined, context: Context): void {
  const { edits, code } = context;
  const { expression } = node;
  // `a + b as T * c` multiplies the sum.
  const isOperand = parent?.type === 'BinaryExpression' && expression.type === 'BinaryExpression';
  if (isOperand) edits.insert(startOf(node), '(');
  context.visit(expression, node);
  const closing = /^[\s)]*\)/.exec(code.slice(endOf(expression), endOf(node)))?.[0] ?? '';
  const start = endOf(expression) + closing.length;
  edits.replace({ start, end: endOf(node) }, isOperand ? ')' : '', { start, end: start });
}

function headOf(node: t.Node): t.Node {
  if (node.type === 'CallExpression') return headOf(node.callee);
  return node.type === 'MemberExpression' ? headOf(node.object) : node;
}

/** The grammar of a decorator is narrow, so one that changes at its head goes in parentheses. */
function translateDecorator(node: t.Decorator, context: Context): void {
  const head = headOf(node.expression);
  const changes = head.type === 'Identifier' ? context.use(head.name) !== head.name : ASSERTION.test(head.type);
  if (changes) context.edits.insert(startOf(node) + 1, '(');
  context.visit(node.expression, node);
  if (changes) context.edits.insert(endOf(node), ')');
}

function translateCall(node: t.CallExpression, parent: t.Node | undefined, context: Context): void {
  const { afterSuper, edits } = context;
  if (node.callee.type !== 'Super' || afterSuper === undefined) return visitChildren(node, context);
  const isUsed = parent?.type !== 'ExpressionStatement';
  if (isUsed) edits.insert(startOf(node), '(');
  visitChildren(node, context);
  afterSuper(endOf(node));
  if (isUsed) edits.insert(endOf(node), ', this)');
}

export function visit(node: t.Node, parent: t.Node | undefined, context: Context): void {
  const { edits, scope } = context;
  if (TYPES.test(node.type)) return context.erase(node);
  if (isErased(node)) return context.eraseStatement(node);
  if (isFunction(node)) return translateFunction(node, context);
  if (ASSERTION.test(node.type)) return translateAssertion(node as t.TSAsExpression, parent, context);
  switch (node.type) {
    case 'Identifier':
      return translateIdentifier(node, parent, context);
    case 'ObjectPattern':
    case 'ArrayPattern':
      for (const part of node.type === 'ArrayPattern' ? node.elements : node.properties) context.visit(part, node);
      return void eraseAnnotation(node, context);
    case 'AssignmentPattern':
      context.visit(node.left, node);
      return context.visit(node.right, node);
    case 'RestElement':
      context.visit(node.argument, node);
      return context.erase(node.typeAnnotation);
    case 'ObjectProperty':
      return translateProperty(node, context);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (inlineAmbientEnumMember(node, context)) return;
      context.visit(node.object, node);
      return node.computed ? context.visit(node.property, node) : undefined;
    case 'CallExpression':
      return translateCall(node, parent, context);
    case 'ImportExpression':
      if (context.dynamicImport) {
        edits.replace({ start: startOf(node), end: startOf(node) + 'import'.length }, context.dynamicImport());
      }
      return visitChildren(node, context);
    case 'TSTypeAssertion':
      edits.replace({ start: startOf(node), end: context.code.indexOf('>', endOf(node.typeAnnotation)) + 1 }, '(');
      context.visit(node.expression, node);
      return edits.insert(endOf(node), ')');
    case 'Decorator':
      return translateDecorator(node, context);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return translateClass(node, context);
    case 'TSEnumDeclaration':
      return translateEnum(node, context);
    case 'TSModuleDeclaration':
      return translateNamespace(node, context);
    case 'TSImportEqualsDeclaration':
      return translateAlias(node, context);
    case 'BlockStatement':
      return context.within(new Scope(scope).declareAll(node.body), () => visitChildren(node, context));
    case 'StaticBlock':
      return context.within(new Scope(scope).declareAll(node.body).declareVariables(node.body), () =>
        visitChildren(node, context),
      );
    case 'SwitchStatement':
      context.visit(node.discriminant, node);
      return context.within(new Scope(scope).declareAll(node.cases.flatMap((each) => each.consequent)), () =>
        node.cases.forEach((each) => context.visit(each, node)),
      );
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement': {
      const head = node.type === 'ForStatement' ? node.init : node.left;
      return context.within(new Scope(scope).declareAll(head ? [head] : []), () => visitChildren(node, context));
    }
    case 'CatchClause': {
      const inner = new Scope(scope);
      for (const id of boundBy(node.param ?? null)) inner.declare(id.name, id);
      return context.within(inner, () => visitChildren(node, context));
    }
    case 'VariableDeclaration': {
      visitChildren(node, context);
      const isInHead = parent?.type.startsWith('For') && (parent as t.For).body !== node;
      return isInHead ? undefined : context.terminate(node);
    }
    case 'LabeledStatement':
      return context.visit(node.body, node);
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
    case 'PrivateName':
      return;
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportAllDeclaration':
    case 'TSExportAssignment':
      return context.refuse(node, "'import' and 'export' may only appear at the top level");
    default:
      visitChildren(node, context);
      if (ENDS_IN_SEMICOLON.test(node.type)) context.terminate(node);
  }
}
