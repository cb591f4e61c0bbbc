/** `emitDecoratorMetadata`: the types of what is decorated, as further decorators. */

import type * as t from '@babel/types';
import type { AnyNode, Decorator } from '../../../parser/index.ts';
import type { Field, Method } from './classes.ts';
import type { Context } from './context.ts';
import { afterDecorators } from './functions.ts';
import { bareParameter, decoratorsOf, isThisParameter, rangeOf, startOf } from './nodes.ts';
import { constructorOf } from './parameter-properties.ts';
import { Scope } from './scope.ts';
import { serializeType } from './type-values.ts';

function annotationOf(node: t.Node | undefined): t.TSType | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function returnTypeOf(method: Method | undefined): t.TSType | undefined {
  return method?.returnType?.type === 'TSTypeAnnotation' ? method.returnType.typeAnnotation : undefined;
}

function parameterTypes({ params }: Method, { code }: Context): (t.TSType | undefined)[] {
  return params
    .filter((parameter) => !isThisParameter(parameter))
    .map((parameter) => {
      const type = annotationOf(bareParameter(parameter));
      const isRest = parameter.type === 'RestElement' || code.endsWith('...', startOf(parameter));
      if (!isRest) return type;
      if (type?.type === 'TSArrayType') return type.elementType;
      const typeArguments = type?.type === 'TSTypeReference' ? type.typeParameters?.params : undefined;
      return typeArguments?.length === 1 ? typeArguments[0] : undefined;
    });
}

function serializeParameters(method: Method, context: Context): string {
  const types = parameterTypes(method, context).map((type) => serializeType(type, context));
  return `[${types.join(', ')}]`;
}

function entriesOf(member: Field | Method, owner: t.Class, context: Context): Record<string, string> {
  if (!('kind' in member)) return { type: serializeType(annotationOf(member), context) };
  if (member.kind === 'method') {
    const returned = returnTypeOf(member);
    const returntype = returned
      ? serializeType(returned, context)
      : member.async && !member.generator
        ? 'Promise'
        : 'void 0';
    return { type: 'Function', paramtypes: serializeParameters(member, context), returntype };
  }
  const keyOf = ({ key }: Method): string => context.code.slice(rangeOf(key).start, rangeOf(key).end);
  const half = (kind: string): Method | undefined =>
    (owner.body.body as Method[]).find(
      (each) => each.kind === kind && each.static === member.static && keyOf(each) === keyOf(member),
    );
  const setter = half('set');
  return {
    type: serializeType((setter && parameterTypes(setter, context)[0]) ?? returnTypeOf(half('get')), context),
    paramtypes: serializeParameters(setter ?? member, context),
  };
}

/** The types are evaluated even if nothing has defined `Reflect.metadata`. */
function insert(entries: Record<string, string>, at: number, origin: t.Node, context: Context): void {
  for (const [key, value] of Object.entries(entries)) {
    const text = `@((Reflect.metadata ?? (() => {}))("design:${key}", ${value})) `;
    context.edits.insert(at, text, { start: startOf(origin), end: startOf(origin) }, (node) => {
      if (node.type === 'Decorator') Object.assign(node, { isImplied: true, end: rangeOf(origin).end });
    });
  }
}

const impliedLast = (decorators: readonly Decorator[]): Decorator[] =>
  decorators.toSorted((first, second) => Number(first.isImplied ?? false) - Number(second.isImplied ?? false));

/** They are evaluated after those of the parameters, and so the class's go with its constructor's. */
function putInOrder(body: AnyNode, ofClass: Decorator[] = []): void {
  if (body.type !== 'ClassBody') return;
  for (const element of body.body) {
    if (element.type !== 'MethodDefinition') continue;
    element.decorators = impliedLast([...element.decorators, ...(element.kind === 'constructor' ? ofClass : [])]);
  }
}

const isWanted = (context: Context): boolean =>
  context.options.emitDecoratorMetadata && context.hasExperimentalDecorators;

export function addMemberMetadata(member: Field | Method, owner: t.Class, context: Context): void {
  const parameters = 'kind' in member && member.kind === 'method' ? member.params : [];
  if (!isWanted(context) || [member, ...parameters].flatMap(decoratorsOf).length === 0) return;
  const scope = 'kind' in member ? new Scope(context.scope).declareTypeParameters(member) : context.scope;
  context.within(scope, () => insert(entriesOf(member, owner, context), afterDecorators(member), member.key, context));
}

/** A constructor cannot be decorated in the text, so its metadata is written on a field, which is then taken out. */
export function addClassMetadata(node: t.Class, context: Context): void {
  if (!isWanted(context)) return;
  const method = constructorOf(node);
  const hasOwn = method !== undefined && [node, ...method.params].flatMap(decoratorsOf).length > 0;
  const opening = startOf(node.body);
  context.edits.insert(opening, '', undefined, (body) => {
    const carrier = hasOwn && body.type === 'ClassBody' ? body.body.shift() : undefined;
    putInOrder(body, carrier?.type === 'PropertyDefinition' ? carrier.decorators : []);
  });
  if (!hasOwn) return;
  insert({ paramtypes: serializeParameters(method, context) }, opening + 1, method.key, context);
  context.edits.insert(opening + 1, 'metadata;');
}
