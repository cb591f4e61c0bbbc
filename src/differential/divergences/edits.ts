/** Edits that several records make. Names that they add start with `$`. */

import type { ClassNode } from '../../parser/index.ts';
import { STAGE_3_DIALECTS } from './divergence.ts';
import type { Rewriter } from './rewriter.ts';
import { type Member, membersOf } from './syntax.ts';

/** Adds an element before all the others. */
export function prependElement(program: Rewriter, node: ClassNode, element: string): void {
  program.insert(node.body.start + 1, ` ${element}`);
}

/** Adds a decorator that is applied before those that the class or member has. */
export function addInnermostDecorator(program: Rewriter, node: ClassNode | Member, decorator: string): void {
  program.insert(node.decorators.at(-1)?.end ?? node.start, ` @(${decorator}) `);
}

const isDecoratedStatic = (member: Member): boolean => member.static && member.decorators.length > 0;

/** Has a function called with the original class, once its methods are defined and before anything else sees it. */
export function withOriginalClass(program: Rewriter, node: ClassNode, callee: string): void {
  const decoratesBeforeStatics = STAGE_3_DIALECTS.includes(program.dialect);
  if (node.decorators.length > 0 && decoratesBeforeStatics) addInnermostDecorator(program, node, callee);
  else if (decoratesBeforeStatics && program.dialect !== '2023-11' && membersOf(node).some(isDecoratedStatic)) {
    const decorator = `(_, { addInitializer }) => addInitializer(function () { (${callee})(this); })`;
    prependElement(program, node, `@(${decorator}) static #$first${node.end}() {}`);
  } else prependElement(program, node, `static { (${callee})(this); }`);
}

/** Has the parent checked and read at once, and then stood in for by a plain function until the class is defined. */
export function extendStandIn(program: Rewriter, node: ClassNode): void {
  if (!node.superClass || program.source(node.superClass).startsWith('$standIn')) return;
  program.declare(`function $standIn(parent) {
    function standIn() {}
    standIn.prototype = Object.getPrototypeOf(class extends parent {}.prototype);
    return parent === null ? standIn : Object.setPrototypeOf(standIn, parent);
  }
  function $restoreParent(F) { Object.setPrototypeOf(F, Object.getPrototypeOf(Object.getPrototypeOf(F))); }`);
  program.wrap(node.superClass, '$standIn((', '))');
  withOriginalClass(program, node, '$restoreParent');
}

/** An expression that throws an error of that kind. */
export function throwing(program: Rewriter, kind: 'TypeError' | 'ReferenceError' | 'SyntaxError'): string {
  program.declare('function $throw(Kind) { throw new Kind(); }');
  return `$throw(${kind})`;
}

/** Runs a statement first in each function that takes `(value, context)`, as generated decorators do. */
export function prefixDecoratorFunctions(program: Rewriter, statement: string): void {
  for (const { params, body } of program.nodes('FunctionDeclaration', 'FunctionExpression')) {
    if (params.map((param) => program.source(param)).join() === 'value,context')
      program.insert(body.start + 1, ` ${statement}`);
  }
}

/** An expression for the name that a function gets from that key. */
export function nameFrom(key: string): string {
  return `({ [${key}]() {} })[${key}].name`;
}

/** Has a computed key converted to a property key as soon as it is evaluated. `then` is a function that it is passed to. */
export function convertKey(program: Rewriter, member: Member, then = ''): void {
  program.declare('function $key(key) { return Reflect.ownKeys({ [key]: 0 })[0]; }');
  program.wrap(member.key, `${then}($key((`, ')))');
}

/** Gives a member a computed key in place of its plain one. The field before it may have had no semicolon. */
export function computeKey(program: Rewriter, member: Member, key: string): void {
  program.insert(member.start, ';');
  program.replace(member.key, `[${key}]`);
}
