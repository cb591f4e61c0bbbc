/** An enum is an object, and so is a `const enum`, as for any compiler that sees one file at a time. */

import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { wrapInFunction } from './namespaces.ts';
import { accessOf, endOf, isAmbient, nameOf, rangeOf, startOf } from './nodes.ts';

/** Whether its value can be seen to be a string. */
export function isStringMember({ initializer }: t.TSEnumMember, members: readonly t.TSEnumMember[]): boolean {
  const isString = (node: t.Node | null | undefined): boolean => {
    if (node?.type === 'BinaryExpression')
      return node.operator === '+' && (isString(node.left) || isString(node.right));
    if (node?.type !== 'Identifier') return node?.type === 'StringLiteral' || node?.type === 'TemplateLiteral';
    const earlier = members.find((each) => nameOf(each.id) === node.name && endOf(each) < startOf(node));
    return isString(earlier?.initializer);
  };
  return isString(initializer);
}

export function translateEnum(node: t.TSEnumDeclaration, context: Context, container?: string): void {
  const { edits, code } = context;
  const body = { start: code.indexOf('{', endOf(node.id)) + 1, end: endOf(node) - 1 };
  wrapInFunction(node, body, container, context, (object) => {
    let next = '0';
    for (const member of node.members) {
      const { initializer } = member;
      const [range, name] = [rangeOf(member), nameOf(member.id)];
      const property = object + accessOf(name);
      if (initializer) {
        edits.replace({ start: range.start, end: code.indexOf('=', endOf(member.id)) }, `${property} `, range);
        context.visit(initializer, member);
      } else edits.replace(range, `${property} = ${next}`);
      // Only a number maps back to its name.
      const guard =
        !initializer || initializer.type === 'NumericLiteral' ? '' : `if (typeof ${property} !== "string") `;
      const back = isStringMember(member, node.members)
        ? ''
        : `${guard}${object}[${property}] = ${JSON.stringify(name)};`;
      edits.insert(range.end, `;${back}`, range);
      const comma = /^\s*,/.exec(code.slice(range.end, body.end))?.[0] ?? '';
      if (comma) edits.remove({ start: range.end + comma.length - 1, end: range.end + comma.length });
      next = `${property} + 1`;
    }
  });
}

function literalValueOf(node: t.Node): string | number | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
  const isNegative =
    node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral';
  return isNegative ? -(node.argument as t.NumericLiteral).value : undefined;
}

/** A `declare const enum` has no object, so its literal values stand for its members. Tells whether this was one. */
export function inlineAmbientEnumMember(
  node: t.MemberExpression | t.OptionalMemberExpression,
  context: Context,
): boolean {
  const { object, property, computed } = node;
  if (object.type !== 'Identifier' || property.type !== (computed ? 'StringLiteral' : 'Identifier')) return false;
  for (const declaration of context.scope.find(object.name, 'isValue')?.declarations ?? []) {
    if (declaration.type !== 'TSEnumDeclaration' || !declaration.const || !isAmbient(declaration)) continue;
    let value: string | number | undefined = -1;
    for (const { id, initializer } of declaration.members) {
      value = initializer ? literalValueOf(initializer) : typeof value === 'number' ? value + 1 : undefined;
      if (value === undefined || nameOf(id) !== nameOf(property as t.Identifier)) continue;
      context.edits.replace(rangeOf(node), `(${JSON.stringify(value)})`);
      return true;
    }
  }
  return false;
}
