/** The feature flags that test262 would give a generated program. */

import type { AnyNode } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { asProgram } from '../engines/index.ts';
import { levelsOf, treeOf } from '../shrink/tree.ts';

const BY_TYPE: Readonly<Record<string, string>> = {
  ArrowFunctionExpression: 'arrow-function',
  ChainExpression: 'optional-chaining',
  ClassBody: 'class',
  Decorator: 'decorators',
  ForOfStatement: 'for-of',
  MetaProperty: 'new.target',
  StaticBlock: 'class-static-block',
  Super: 'super',
  TemplateLiteral: 'template',
};

const BY_OPERATOR: Readonly<Record<string, string>> = {
  '??': 'coalesce-expression',
  '**': 'exponentiation',
  '??=': 'logical-assignment-operators',
  '||=': 'logical-assignment-operators',
  '&&=': 'logical-assignment-operators',
};

/** Each is its own flag. */
const BUILT_INS =
  /\b(Proxy|Promise|Reflect|Symbol|Map|Set|WeakMap|WeakSet|globalThis)\b(?!['"])|\b(Reflect\.(construct|set|setPrototypeOf)|Symbol\.(toPrimitive|iterator|hasInstance|toStringTag)|Object\.(hasOwn|is|fromEntries))\b/g;

const isPattern = (node: AnyNode): boolean => node.type === 'ObjectPattern' || node.type === 'ArrayPattern';

function featuresOfNode(node: AnyNode): (string | false | undefined)[] {
  switch (node.type) {
    case 'PropertyDefinition':
    case 'MethodDefinition': {
      const isPrivate = node.key.type === 'PrivateIdentifier';
      const [prefix, isField] = [node.static ? 'class-static' : 'class', node.type === 'PropertyDefinition'];
      return [
        isField ? `${prefix}-fields-${isPrivate ? 'private' : 'public'}` : isPrivate && `${prefix}-methods-private`,
        node.type === 'PropertyDefinition' && node.accessor && 'decorators',
        node.computed && 'computed-property-names',
      ];
    }
    case 'Property':
      return [node.computed && 'computed-property-names'];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [
        node.async ? (node.generator ? 'async-iteration' : 'async-functions') : node.generator && 'generators',
        node.params.some(({ type }) => type === 'RestElement') && 'rest-parameters',
        node.params.some(({ type }) => type === 'AssignmentPattern') && 'default-parameters',
        node.params.some(isPattern) && 'destructuring-binding',
      ];
    case 'VariableDeclaration':
      return [
        (node.kind === 'let' || node.kind === 'const') && node.kind,
        node.declarations.some(({ id }) => isPattern(id)) && 'destructuring-binding',
      ];
    case 'AssignmentExpression':
      return [BY_OPERATOR[node.operator], isPattern(node.left) && 'destructuring-assignment'];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [BY_OPERATOR[node.operator], node.left.type === 'PrivateIdentifier' && 'class-fields-private-in'];
    case 'ObjectExpression':
      return [node.properties.some(({ type }) => type === 'SpreadElement') && 'object-spread'];
    case 'ObjectPattern':
      return [node.properties.some(({ type }) => type === 'RestElement') && 'object-rest'];
    case 'CatchClause':
      return [!node.param && 'optional-catch-binding'];
    case 'Literal':
      return [node.bigint !== undefined && 'BigInt'];
    default:
      return [];
  }
}

/** For a program with an early error, which has no tree. */
const BY_TEXT: readonly (readonly [string, RegExp])[] = [
  ['class', /\bclass\b/],
  ['class-static-block', /\bstatic \{/],
  ['class-fields-private', /(?<!static |\.)#\w+\s*[=;}\n]/],
  ['class-static-fields-private', /static #\w+\s*[=;}\n]/],
  ['class-methods-private', /(?<!static (\w+ )?\*?|\.)#\w+\(/],
  ['class-static-methods-private', /static (\w+ )?\*?#\w+\(/],
  ['class-fields-private-in', /#\w+ in /],
  ['class-fields-public', /^ +\w+ =|class [^{]*\{\s*\w+\s*[=;]/m],
  ['class-static-fields-public', /static \w+\s*[=;]/],
  ['decorators', /@|\baccessor /],
  ['super', /\bsuper\b/],
];

export function featuresOf(text: string, semantics: Partial<Semantics>): string[] {
  const tree = treeOf(asProgram(text), semantics);
  const ofSyntax = tree
    ? levelsOf(tree).flatMap((level) => level.flatMap((node) => [BY_TYPE[node.type], ...featuresOfNode(node)]))
    : BY_TEXT.map(([name, pattern]) => pattern.test(text) && name);
  const members = text.match(/\b\w+\.\w+/g)?.filter((name) => new RegExp(`^(${BUILT_INS.source})$`).test(name)) ?? [];
  const all = [...ofSyntax, ...(text.match(BUILT_INS) ?? []), ...members];
  return [...new Set(all.filter((name) => typeof name === 'string'))].sort();
}
