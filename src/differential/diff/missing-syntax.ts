/** Tells an engine that lacks some syntax from one that has it and wrongly rejects a program. */

import { Script } from 'node:vm';
import { full } from 'acorn-walk';
import { syntaxOf } from '../../extensions/syntax.ts';
import type { Program } from '../../host/outcome.ts';
import { type AnyNode, ParseError, parseModule, parseScript, walkBase } from '../../parser/index.ts';
import type { Dialect } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';
import type { Engine } from '../engines/index.ts';
import { IN_OUTPUT } from '../engines/observation.ts';

interface Feature {
  readonly name: string;
  /** The least program that has it. An engine that rejects this lacks the feature. */
  readonly probe: string;
  readonly isModule?: true;
  isIn(node: AnyNode): boolean;
}

const is =
  (...types: string[]) =>
  (node: AnyNode) =>
    types.includes(node.type);
const has =
  (key: string, ...values: unknown[]) =>
  (node: AnyNode) =>
    values.includes(Reflect.get(node, key));
const lists = (key: string) => (node: AnyNode) => Reflect.get(node, key)?.length > 0;
const regExp = (part: 'pattern' | 'flags', test: RegExp) => (node: AnyNode) =>
  node.type === 'Literal' && node.regex !== undefined && test.test(node.regex[part]);

export const DECORATORS: Feature = {
  name: 'decorators',
  probe: 'function d() {} @d class A {}',
  isIn: lists('decorators'),
};

/** Older syntax comes before what is built on it. */
const FEATURES: readonly Feature[] = [
  { name: 'modules', probe: 'export {};', isModule: true, isIn: has('sourceType', 'module') },
  {
    name: 'let and const',
    probe: 'let a; const b = 1;',
    isIn: (node) => node.type === 'VariableDeclaration' && node.kind !== 'var',
  },
  { name: 'arrow functions', probe: '() => 1;', isIn: is('ArrowFunctionExpression') },
  { name: 'template literals', probe: '`a`;', isIn: is('TemplateLiteral') },
  { name: 'destructuring', probe: 'var [a] = [], {b} = {};', isIn: is('ArrayPattern', 'ObjectPattern') },
  {
    name: 'rest and spread',
    probe: '(function (...a) { [...a]; ({...a}); });',
    isIn: is('RestElement', 'SpreadElement'),
  },
  { name: 'for-of', probe: 'for (var a of []);', isIn: is('ForOfStatement') },
  { name: 'classes', probe: 'class A {}', isIn: is('ClassBody') },
  { name: 'generators', probe: 'function* f() {}', isIn: has('generator', true) },
  { name: 'async functions', probe: 'async function f() {}', isIn: has('async', true) },
  {
    name: 'async iteration',
    probe: 'async function* f() { for await (var a of []); }',
    isIn: (node) => has('await', true)(node) || (has('async', true)(node) && has('generator', true)(node)),
  },
  { name: 'BigInt', probe: '1n;', isIn: (node) => node.type === 'Literal' && node.bigint !== undefined },
  { name: 'optional chaining', probe: 'null?.a;', isIn: is('ChainExpression') },
  { name: 'nullish coalescing', probe: '1 ?? 2;', isIn: has('operator', '??') },
  { name: 'logical assignment', probe: 'var a; a ??= 1;', isIn: has('operator', '??=', '||=', '&&=') },
  { name: 'import()', probe: '(function () { import("a"); });', isIn: is('ImportExpression') },
  {
    name: 'import() with options',
    probe: '(function () { import("a", {}); });',
    isIn: (node) => node.type === 'ImportExpression' && node.options !== null,
  },
  {
    name: 'top-level await',
    probe: 'await 1;',
    isModule: true,
    isIn: (node) => node.type === 'Program' && node.suspends,
  },
  { name: 'class fields', probe: 'class A { a; static b; }', isIn: is('PropertyDefinition') },
  {
    name: 'private names',
    probe: 'class A { #a; }',
    isIn: (node) => Reflect.get(node, 'key')?.type === 'PrivateIdentifier',
  },
  {
    name: 'private methods',
    probe: 'class A { #a() {} }',
    isIn: (node) => node.type === 'MethodDefinition' && node.key.type === 'PrivateIdentifier',
  },
  {
    name: '#x in',
    probe: 'class A { #a; b() { #a in this; } }',
    isIn: (node) => node.type === 'BinaryExpression' && node.left.type === 'PrivateIdentifier',
  },
  { name: 'static blocks', probe: 'class A { static {} }', isIn: is('StaticBlock') },
  DECORATORS,
  { name: 'auto-accessors', probe: 'class A { accessor a; }', isIn: has('accessor', true) },
  { name: 'using declarations', probe: '{ using a = null; }', isIn: has('kind', 'using', 'await using') },
  {
    name: 'import attributes',
    probe: '(function () { import("a", {}); }); export * from "./none.mjs" with {};',
    isModule: true,
    isIn: lists('attributes'),
  },
  { name: 'lookbehind', probe: '/(?<=a)/;', isIn: regExp('pattern', /\(\?<[=!]/) },
  { name: 'named groups', probe: '/(?<a>b)/;', isIn: regExp('pattern', /\(\?<[^=!]/) },
  { name: 'duplicate named groups', probe: '/(?<a>b)|(?<a>c)/;', isIn: regExp('pattern', /(\(\?<[^=!>]+>).*\1/) },
  { name: 'pattern modifiers', probe: '/(?i:a)/;', isIn: regExp('pattern', /\(\?[ims-]+:/) },
  { name: 'the d flag', probe: '/a/d;', isIn: regExp('flags', /d/) },
  { name: 'the v flag', probe: '/a/v;', isIn: regExp('flags', /v/) },
];

const probed = new WeakMap<Engine, Map<Feature, Promise<boolean>>>();

function parsesOnNode({ probe, isModule }: Feature): boolean {
  try {
    return isModule ?? Boolean(new Script(probe));
  } catch {
    return false;
  }
}

export function lacks(engine: Engine, feature: Feature): Promise<boolean> {
  const known = probed.get(engine) ?? new Map<Feature, Promise<boolean>>();
  probed.set(engine, known);
  if (!known.has(feature)) {
    const run = engine.run({ name: 'probe.js', text: feature.probe, goal: feature.isModule ? 'module' : 'script' });
    const isRejected = run.then(({ ending }) => {
      if (ending.kind !== 'threw' || ending.phase !== 'early' || ending.error !== 'SyntaxError') return false;
      // A transpiler may pass on syntax that Node lacks. If Node has the syntax, bad output is the transpiler's fault.
      return !ending.detail?.startsWith(IN_OUTPUT) || !parsesOnNode(feature);
    });
    known.set(feature, isRejected);
  }
  return known.get(feature) as Promise<boolean>;
}

function featuresOf<Sought extends Pick<Feature, 'isIn'>>(
  { name, text, goal }: Program,
  dialect: Dialect,
  sought: readonly Sought[],
): Sought[] {
  const file = new SourceFile(name, text);
  const used = new Set<Sought>();
  try {
    const tree =
      goal === 'module'
        ? parseModule(file, syntaxOf({ decorators: dialect }))
        : parseScript(file, undefined, syntaxOf({ decorators: dialect }));
    full(tree, (node) => sought.forEach((feature) => feature.isIn(node) && used.add(feature)), walkBase);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return sought.filter((feature) => used.has(feature));
}

export function hasDirectEval(program: Program, dialect: Dialect): boolean {
  const isIn = (node: AnyNode): boolean => node.type === 'CallExpression' && has('name', 'eval')(node.callee);
  return featuresOf(program, dialect, [{ isIn }]).length > 0;
}

/** The name of some syntax that the programs use and the engine lacks. */
export async function missingSyntax(
  engine: Engine,
  programs: readonly Program[],
  dialect: Dialect,
): Promise<string | undefined> {
  for (const feature of programs.flatMap((program) => featuresOf(program, dialect, FEATURES))) {
    if (await lacks(engine, feature)) return feature.name;
  }
  return undefined;
}
