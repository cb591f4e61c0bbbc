/**
 * acorn gives each type of node its own fields, so V8 sees dozens of hidden classes wherever the evaluator asks for a
 * node's type, and falls back to a hash table. Here nodes are copied into a few layouts: at most four can stand where an
 * expression, a pattern or a statement does, which V8 tells apart inline. A field that a type lacks is undefined.
 */
import * as acorn from 'acorn';

type Fields = Record<string, unknown>;

/** acorn's declarations leave the class out. */
const { Node: AcornNode } = acorn as unknown as { Node: new () => acorn.Node };

const _ = undefined;

// Each is one literal, so that its fields lie in the object itself. The first six are at the same offsets in all.
// prettier-ignore
const LAYOUTS: readonly [types: string, create: () => Fields][] = [
  ['Identifier PrivateIdentifier Literal ThisExpression Super', () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    name: _, hops: -1, slot: -1, cache: _, layout: _, value: _, regex: _, parenthesized: _, stringValue: _, raw: _,
    bigint: _,
  })],
  [`MemberExpression CallExpression NewExpression BinaryExpression LogicalExpression AssignmentExpression
    AssignmentPattern UnaryExpression UpdateExpression ConditionalExpression AwaitExpression YieldExpression
    SpreadElement RestElement`, () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    operator: _, left: _, right: _, object: _, property: _, computed: _, cache: _, callee: _, arguments: _,
    inTailPosition: _, hasSpread: _, optional: _, argument: _, prefix: _, delegate: _, test: _, consequent: _, alternate: _,
  })],
  [`ObjectExpression ObjectPattern ArrayExpression ArrayPattern TemplateLiteral TaggedTemplateExpression
    SequenceExpression ChainExpression MetaProperty ImportExpression`, () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    properties: _, template: _, elements: _, quasis: _, expressions: _, expression: _, tag: _, quasi: _,
    inTailPosition: _, meta: _, property: _, source: _, options: _,
  })],
  ['FunctionExpression ArrowFunctionExpression FunctionDeclaration ClassExpression ClassDeclaration', () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    id: _, params: _, body: _, async: _, generator: _, expression: _, scope: _, hasDirectEval: _, seesArguments: _,
    copyToVar: _, superClass: _, decorators: _, facts: _, defersFields: _,
  })],
  [`ExpressionStatement ReturnStatement ThrowStatement IfStatement BlockStatement VariableDeclaration BreakStatement
    ContinueStatement EmptyStatement DebuggerStatement`, () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    expression: _, argument: _, test: _, consequent: _, alternate: _, body: _, scope: _, declarations: _, kind: _,
    label: _, directive: _,
  })],
  [`ForStatement ForInStatement ForOfStatement WhileStatement DoWhileStatement SwitchStatement TryStatement
    LabeledStatement WithStatement ImportDeclaration ExportNamedDeclaration ExportDefaultDeclaration
    ExportAllDeclaration`, () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    init: _, test: _, update: _, body: _, hasClosures: _, left: _, right: _, await: _, discriminant: _, cases: _, scope: _,
    block: _, handler: _, finalizer: _, label: _, object: _, specifiers: _, source: _, attributes: _, declaration: _,
    exported: _,
  })],
  ['Property', () => ({
    type: '', start: 0, end: 0, file: _, strict: _, suspends: _,
    key: _, value: _, kind: _, method: _, shorthand: _, computed: _,
  })],
];

const CREATORS = new Map(LAYOUTS.flatMap(([types, create]) => types.split(/\s+/).map((type) => [type, create])));

/** The same tree in those layouts. Nodes of the other types, which each stand in places of their own, are kept. */
export function withUniformNodes<Root extends { type: string }>(node: Root): Root {
  const copy = CREATORS.get(node.type)?.() ?? (node as Fields);
  for (const key in node) {
    copy[key] = uniformPart(node[key]);
  }
  return copy as Root;
}

function uniformPart(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (!Array.isArray(value)) return value instanceof AcornNode ? withUniformNodes(value) : value;
  // In place, so that a large tree is never held twice.
  for (let index = 0; index < value.length; index++) value[index] = uniformPart(value[index]);
  return value;
}
