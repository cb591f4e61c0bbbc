/**
 * The value that stands for a type in a decorator's metadata. As for `transpileModule`, only this file is known: a name
 * from elsewhere stands for its value if that is a function, and otherwise for Object.
 */

import type * as t from '@babel/types';
import type { Context } from './context.ts';
import { isStringMember } from './enums.ts';
import { partsOf } from './nodes.ts';
import { type Binding, findQualified, type Scope } from './scope.ts';

const NOTHING = 'void 0';

const OF_KIND: Readonly<Record<string, string>> = {
  TSVoidKeyword: NOTHING,
  TSUndefinedKeyword: NOTHING,
  TSNullKeyword: NOTHING,
  TSNeverKeyword: NOTHING,
  TSFunctionType: 'Function',
  TSConstructorType: 'Function',
  TSArrayType: 'Array',
  TSTupleType: 'Array',
  TSBooleanKeyword: 'Boolean',
  BooleanLiteral: 'Boolean',
  TSStringKeyword: 'String',
  StringLiteral: 'String',
  TemplateLiteral: 'String',
  TSTemplateLiteralType: 'String',
  TSNumberKeyword: 'Number',
  NumericLiteral: 'Number',
  TSBigIntKeyword: 'BigInt',
  BigIntLiteral: 'BigInt',
  TSSymbolKeyword: 'Symbol',
};

/** The part of a type that decides its value. */
function coreOf(type: t.Node): t.Node {
  if (type.type === 'TSParenthesizedType') return coreOf(type.typeAnnotation);
  if (type.type === 'TSTypeOperator' && type.operator === 'readonly') return coreOf(type.typeAnnotation);
  if (type.type === 'TSLiteralType') return coreOf(type.literal);
  return type.type === 'UnaryExpression' ? type.argument : type;
}

function common(values: readonly string[]): string {
  return values.every((value) => value === values[0]) ? (values[0] ?? NOTHING) : 'Object';
}

function constituents(types: readonly t.Node[], isIntersection: boolean, context: Context): t.Node[] {
  const ignored = [isIntersection ? 'TSUnknownKeyword' : 'TSNeverKeyword'];
  if (!context.options.strictNullChecks) ignored.push('TSNullKeyword', 'TSUndefinedKeyword');
  const cores = types.map(coreOf).filter(({ type }) => !ignored.includes(type));
  const never = cores.find(({ type }) => type === 'TSNeverKeyword');
  return never ? [never] : cores;
}

function isCallable(members: readonly t.Node[]): boolean {
  return members.some(({ type }) => type === 'TSCallSignatureDeclaration');
}

/** What a declared type comes to. Without its library the checker knows no array, and it gives no class for an alias. */
function ofDeclared(binding: Binding | undefined, context: Context, seen: readonly Binding[] = []): string {
  if (binding === undefined || seen.includes(binding)) return 'Object';
  const ofType = (written: t.Node, scope: Scope = binding.scope): string => {
    const type = coreOf(written);
    if (type.type === 'TSTypeReference') {
      return ofDeclared(findQualified(partsOf(type.typeName), scope), context, [...seen, binding]);
    }
    if (type.type === 'TSUnionType')
      return common(constituents(type.types, false, context).map((each) => ofType(each)));
    if (type.type === 'TSIntersectionType') {
      return type.types.map((each) => ofType(each)).find((value) => value !== 'Object') ?? 'Object';
    }
    if (type.type === 'TSTypeLiteral') return isCallable(type.members) ? 'Function' : 'Object';
    return /^TS(Array|Constructor)Type$/.test(type.type) ? 'Object' : (OF_KIND[type.type] ?? 'Object');
  };
  const values = binding.declarations.flatMap((node) => {
    if (node.type === 'TSTypeAliasDeclaration') return [ofType(node.typeAnnotation)];
    if (node.type === 'TSTypeParameter' && node.constraint) return [ofType(node.constraint)];
    if (node.type === 'TSInterfaceDeclaration' && isCallable(node.body.body)) return ['Function'];
    if (node.type === 'TSEnumDeclaration' && node.members.length === 0) return ['Number'];
    const members = node.type === 'TSEnumDeclaration' ? node.members : node.type === 'TSEnumMember' ? [node] : [];
    return members.map((member) => (isStringMember(member, members) ? 'String' : 'Number'));
  });
  return values.length === 0 ? 'Object' : common(values);
}

function ofReference({ typeName }: t.TSTypeReference, context: Context, isInBranch: boolean): string {
  const [first, ...rest] = partsOf(typeName);
  const declared = findQualified([first, ...rest], context.scope);
  if (declared?.declarations.some(({ type }) => type.startsWith('Class')))
    return [context.use(first), ...rest].join('.');
  const root = context.scope.find(first, 'isType');
  const isForeign = root?.declarations.some(({ type }) => type.includes('Import')) ?? true;
  if (!isForeign) return ofDeclared(declared, context);
  if (isInBranch || root?.isValue === false) return 'Object';
  const head = root?.asMetadata?.() ?? context.use(first);
  const guard = rest.length === 0 ? '' : `typeof ${head} !== "undefined" && `;
  return `(${guard}typeof ${[head, ...rest].join('?.')} === "function" ? ${[head, ...rest].join('.')} : Object)`;
}

export function serializeType(written: t.Node | undefined, context: Context, isInBranch = false): string {
  const type = written && coreOf(written);
  const ofAll = (types: readonly t.Node[], inBranch = isInBranch): string =>
    common(
      constituents(types, type?.type === 'TSIntersectionType', context).map((each) =>
        serializeType(each, context, inBranch),
      ),
    );
  switch (type?.type) {
    case undefined:
      return 'Object';
    case 'TSTypePredicate':
      return type.asserts ? NOTHING : 'Boolean';
    case 'TSTypeReference':
      return ofReference(type, context, isInBranch);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return ofAll(type.types);
    case 'TSConditionalType':
      return ofAll([type.trueType, type.falseType], true);
    default:
      return OF_KIND[(type as t.Node).type] ?? 'Object';
  }
}
