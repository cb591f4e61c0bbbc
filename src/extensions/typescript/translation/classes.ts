import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { afterDecorators, translateFunction } from './functions.ts';
import { addClassMetadata, addMemberMetadata } from './metadata.ts';
import { decoratorsOf, endOf, isAmbient, rangeOf, startOf } from './nodes.ts';
import { ParameterProperties } from './parameter-properties.ts';
import { Scope } from './scope.ts';

export type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;
export type Method = t.ClassMethod | t.ClassPrivateMethod;

const MODIFIERS = /\b(public|private|protected|readonly|override|declare|abstract)\b\s*/g;

function isMethod(node: t.Node): node is Method {
  return node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod';
}

/** Whether a field only says that the property exists. */
function isOnlyDeclared(field: Field): boolean {
  return isAmbient(field) || ('abstract' in field && field.abstract === true);
}

function translateKey(member: Field | Method, context: Context): void {
  const { key } = member;
  context.eraseTokens(MODIFIERS, { start: afterDecorators(member), end: startOf(key) });
  if ('computed' in member && member.computed) context.visit(key, member);
  if (member.optional || ('definite' in member && member.definite)) {
    const start = context.code.indexOf(member.optional ? '?' : '!', endOf(key));
    context.edits.remove({ start, end: start + 1 });
  }
}

function translateMember(
  member: t.ClassBody['body'][number],
  owner: t.Class,
  properties: ParameterProperties,
  context: Context,
): void {
  if (member.type === 'StaticBlock') return context.visit(member);
  if (member.type === 'TSIndexSignature' || member.type === 'TSDeclareMethod') return context.eraseStatement(member);
  const decorators = decoratorsOf(member);
  if (!isMethod(member) && isOnlyDeclared(member)) {
    if (decorators.length === 0 || !context.hasExperimentalDecorators) return context.eraseStatement(member);
    context.edits.insert(startOf(member), '', undefined, (node) => {
      if (node.type === 'PropertyDefinition') node.isOnlyDeclared = true;
    });
  }
  for (const decorator of decorators) context.visit(decorator);
  addMemberMetadata(member, owner, context);
  translateKey(member, context);
  if (isMethod(member)) {
    const afterSuper = member.kind === 'constructor' ? properties.addToConstructor() : undefined;
    return translateFunction(member, context, afterSuper);
  }
  context.erase(member.typeAnnotation);
  context.visit(member.value, member);
  context.terminate(member);
}

export function translateClass(node: t.Class, context: Context): void {
  const { code, edits } = context;
  for (const decorator of decoratorsOf(node)) context.visit(decorator);
  const scope = new Scope(context.scope).declareTypeParameters(node);
  if (node.type === 'ClassExpression' && node.id) scope.declare(node.id.name, node);
  const keyword = code.indexOf('class', afterDecorators(node));
  context.eraseTokens(/\babstract\s+/g, { start: afterDecorators(node), end: keyword });
  context.erase(node.typeParameters);
  context.within(scope, () => {
    addClassMetadata(node, context);
    context.visit(node.superClass, node);
    context.erase(node.superTypeParameters);
    if (node.implements?.length) {
      const start = code.lastIndexOf('implements', startOf(node.implements[0]) - 1);
      edits.remove({ start, end: rangeOf(node.body).start });
    }
    const properties = new ParameterProperties(node, context);
    properties.declareFields();
    for (const member of node.body.body) translateMember(member, node, properties, context);
  });
}
