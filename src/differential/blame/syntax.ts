/** Where only one side accepts a program: the place, and the rule of the grammar. */

import type { Program } from '../../host/outcome.ts';
import { production } from '../../parser/diagnosis/rules.ts';
import { type AnyNode, ParseError } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { shownPlace } from '../engines/attribution/citer.ts';
import type { Attribution, Observation } from '../engines/index.ts';
import { isWithin, lengthOf, nodesOf, overwritten, parsed } from './tree.ts';
import type { Sides } from './trials.ts';
import { shrunk } from './variants.ts';

type ProductionName = Parameters<typeof production>[0];

const MOST_TRIES = 120;
const STEP_BUDGET = 2_000_000;

/** By the type of a node, where that settles it. */
const PRODUCTIONS: Readonly<Partial<Record<AnyNode['type'], ProductionName>>> = {
  ArrayExpression: 'ArrayLiteral',
  ArrayPattern: 'ArrayBindingPattern',
  AssignmentExpression: 'AssignmentExpression',
  AwaitExpression: 'AwaitExpression',
  BlockStatement: 'Block',
  BreakStatement: 'BreakStatement',
  CallExpression: 'Arguments',
  CatchClause: 'Catch',
  ChainExpression: 'OptionalExpression',
  ClassDeclaration: 'ClassDeclaration',
  ClassExpression: 'ClassExpression',
  ConditionalExpression: 'ConditionalExpression',
  ContinueStatement: 'ContinueStatement',
  DoWhileStatement: 'DoWhileStatement',
  ExportAllDeclaration: 'ExportDeclaration',
  ExportDefaultDeclaration: 'ExportDeclaration',
  ExportNamedDeclaration: 'ExportDeclaration',
  ForInStatement: 'ForInOfStatement',
  ForOfStatement: 'ForInOfStatement',
  ForStatement: 'ForStatement',
  Identifier: 'IdentifierReference',
  IfStatement: 'IfStatement',
  ImportDeclaration: 'ImportDeclaration',
  ImportExpression: 'ImportCall',
  LabeledStatement: 'LabelledStatement',
  MemberExpression: 'MemberExpression',
  MethodDefinition: 'MethodDefinition',
  NewExpression: 'NewExpression',
  ObjectExpression: 'ObjectLiteral',
  ObjectPattern: 'ObjectBindingPattern',
  Property: 'PropertyDefinition',
  PropertyDefinition: 'FieldDefinition',
  ReturnStatement: 'ReturnStatement',
  SequenceExpression: 'Expression',
  StaticBlock: 'ClassStaticBlock',
  SwitchStatement: 'SwitchStatement',
  TemplateLiteral: 'TemplateLiteral',
  ThrowStatement: 'ThrowStatement',
  TryStatement: 'TryStatement',
  UnaryExpression: 'UnaryExpression',
  UpdateExpression: 'UpdateExpression',
  WhileStatement: 'WhileStatement',
  WithStatement: 'WithStatement',
  YieldExpression: 'YieldExpression',
};

const OPERATORS: readonly (readonly [RegExp, ProductionName])[] = [
  [/^\*\*$/, 'ExponentiationExpression'],
  [/^[*/%]$/, 'MultiplicativeExpression'],
  [/^[+-]$/, 'AdditiveExpression'],
  [/^(<<|>>>?)$/, 'ShiftExpression'],
  [/^([<>]=?|in|instanceof)$/, 'RelationalExpression'],
  [/^[=!]==?$/, 'EqualityExpression'],
  [/^&$/, 'BitwiseANDExpression'],
  [/^\^$/, 'BitwiseXORExpression'],
  [/^\|$/, 'BitwiseORExpression'],
  [/^&&$/, 'LogicalANDExpression'],
  [/^\|\|$/, 'LogicalORExpression'],
  [/^\?\?$/, 'CoalesceExpression'],
];

function productionOf(node: AnyNode): ProductionName | undefined {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return OPERATORS.find(([pattern]) => pattern.test(node.operator))?.[1];
    case 'Literal':
      if (node.regex) return 'RegularExpressionLiteral';
      return typeof node.value === 'string'
        ? 'StringLiteral'
        : /^[\d.]/.test(node.raw ?? '')
          ? 'NumericLiteral'
          : undefined;
    case 'MetaProperty':
      return node.meta.name === 'new' ? 'NewTarget' : 'ImportMeta';
    case 'VariableDeclaration':
      return node.kind === 'var' ? 'VariableStatement' : 'LexicalDeclaration';
    case 'ArrowFunctionExpression':
      return node.async ? 'AsyncArrowFunction' : 'ArrowFunction';
    case 'FunctionDeclaration':
    case 'FunctionExpression': {
      const form = node.type === 'FunctionDeclaration' ? 'Declaration' : 'Expression';
      return `${node.async ? 'Async' : ''}${node.generator ? 'Generator' : 'Function'}${form}`;
    }
    default:
      return PRODUCTIONS[node.type];
  }
}

export function isEarlyError({ ending }: Observation): boolean {
  return ending.kind === 'threw' && ending.phase === 'early';
}

/** The reference refuses the program. Undefined if the cause lies in a file that it imports. */
export function brokenRule(program: Program, semantics: Semantics, { ending }: Observation): Attribution | undefined {
  const error = parsed(program, semantics);
  if (!(error instanceof ParseError) || !('detail' in ending) || ending.detail !== error.message) return undefined;
  return { place: shownPlace(error.span), steps: [], rule: error.rule, evidence: error.rule ? 'strong' : 'weak' };
}

/** The engine refuses the program. Narrows it down to the smallest construct without which the engine takes it. */
export async function refusedConstruct(program: Program, sides: Sides): Promise<Attribution> {
  const { reference, engine, semantics } = sides;
  let tries = 0;
  const isRefused = async (candidate: Program): Promise<boolean> => {
    tries++;
    // What is left of the program is not to run, since it may now loop for ever.
    const stopped = candidate.text.replace(/^(#!.*\n)?(\s*(['"])use strict\3)?/, '$&;throw 0;');
    return isEarlyError(await engine.run({ ...candidate, text: stopped }, semantics));
  };
  const unknown: Attribution = { steps: [], evidence: 'weak' };
  // An engine that refuses anything, or what the program imports, cannot be narrowed down.
  if (await isRefused({ ...program, text: '' })) return unknown;
  let smallest = await shrunk(program, semantics, MOST_TRIES, isRefused);
  const tree = parsed(smallest, semantics);
  if (tree instanceof ParseError) return unknown;

  const nodes = nodesOf(tree).filter((node) => productionOf(node) !== undefined);
  const replaced: AnyNode[] = [];
  const needed: AnyNode[] = [];
  for (const node of nodes.sort((first, second) => lengthOf(second) - lengthOf(first))) {
    if (tries > 2 * MOST_TRIES || replaced.some((gone) => isWithin(node, gone))) continue;
    const plainest = /Statement|Declaration/.test(node.type) ? ';' : /Definition|Block/.test(node.type) ? '' : '_';
    const candidate = overwritten(smallest, node, plainest);
    if (parsed(candidate, semantics) instanceof ParseError) continue;
    if (await isRefused(candidate)) {
      smallest = candidate;
      replaced.push(node);
    } else needed.push(node);
  }
  const innermost = needed.filter(
    (node) => !needed.slice(needed.indexOf(node) + 1).some((each) => isWithin(each, node)),
  );
  // Of two that clash, as declarations do, the later is the one refused.
  const node = innermost.sort((first, second) => first.start - second.start).at(-1);
  const whole = parsed(program, semantics);
  if (node === undefined || whole instanceof ParseError) return unknown;
  const { start, end } = node;
  const found = await reference.query(program, { kind: 'span', start, end, budget: STEP_BUDGET }, semantics);
  return {
    place: shownPlace({ file: whole.file, start, end }),
    steps: found?.steps ?? [],
    rule: production(productionOf(node) as ProductionName),
    evidence: innermost.length === 1 && tries <= MOST_TRIES ? 'strong' : 'weak',
  };
}
