/** Rewrites a program so that it prints each value as it is computed, on any engine. */

import { make, recursive } from 'acorn-walk';
import type { Program } from '../../host/outcome.ts';
import { type AnyNode, type Program as Tree, walkBase } from '../../parser/index.ts';
import type { Insertions } from '../engines/attribution/queries.ts';
import type { Observation } from '../engines/index.ts';
import { nodesOf, type Span } from './tree.ts';

/** `expressions` probes nearly every one. `calls` probes only arguments and the start of functions, and disturbs less. */
export type Detail = 'expressions' | 'calls';

export interface Probed {
  readonly program: Program;
  readonly insertions?: Insertions;
}

/** One line that a probe printed. */
export interface Sighting extends Span {
  /** The start of a function or a catch clause, the value of a variable, or that of another expression. */
  readonly kind: 'entry' | 'variable' | 'value';
  readonly label: string;
  readonly values: readonly string[];
}

const MARK = '@probe ';
const PROBE = '$specEvalProbe';
const MOST_SIGHTINGS = 20_000;

/**
 * The code that defines the probe. An object is known by the order in which it was first seen, and an array by its length
 * too. It runs none of the program's code, so it does not ask for a length where there may be proxies.
 */
function definitionFor({ text }: Program): string {
  return `;var ${PROBE} = (function (log, quote, isArray, call) {
    var seen = typeof Map === 'function' && new Map(), count = 0, objects = 0;
    var get = seen && call.bind(seen.get), set = seen && call.bind(seen.set);
    function show(value) {
      var type = typeof value, id;
      if (type === 'string') return value.length > 500 ? 'a long string' : quote(value);
      if (value === null || (type !== 'object' && type !== 'function' && type !== 'symbol'))
        return value === 0 && 1 / value < 0 ? '-0' : value + (type === 'bigint' ? 'n' : '');
      if (!seen) return type;
      if (!(id = get(seen, value))) set(seen, value, id = ++objects);
      return ${!text.includes('Proxy')} && isArray(value) ? 'array #' + id + ' of length ' + value.length : type + ' #' + id;
    }
    return function (label, value) {
      if (count++ < ${MOST_SIGHTINGS}) {
        for (var line = '${MARK}' + label, i = 1; i < arguments.length; i++) line += '\\t' + show(arguments[i]);
        log(line);
      }
      return value;
    };
  })(console.log, JSON.stringify, Array.isArray, Function.prototype.call);`.replace(/\n */g, ' ');
}

export function sightingOf(line: string | undefined): Sighting | undefined {
  if (!line?.startsWith(MARK)) return undefined;
  const [label, ...values] = line.slice(MARK.length).split('\t');
  const [kind, start, end] = label.split(' ');
  return { kind: kind as Sighting['kind'], start: Number(start), end: Number(end), label, values };
}

export function withoutSightings(observation: Observation): Observation {
  return { ...observation, lines: observation.lines.filter((line) => !line.startsWith(MARK)) };
}

/** `a`, `a.b` and `a.b()` in `a.b().c`. */
function spineOf(node: AnyNode): AnyNode[] {
  if (node.type === 'MemberExpression') return [node, ...spineOf(node.object)];
  return node.type === 'CallExpression' ? [node, ...spineOf(node.callee)] : [node];
}

/** The children that would mean something else inside a call, such as references. */
function fixedChildren(node: AnyNode): readonly unknown[] {
  switch (node.type) {
    case 'CallExpression':
      return [node.callee];
    case 'NewExpression':
      return spineOf(node.callee);
    case 'ChainExpression':
    case 'Decorator':
      return spineOf(node.expression);
    case 'TaggedTemplateExpression':
      return [node.tag, node.quasi];
    case 'UpdateExpression':
      return [node.argument];
    case 'UnaryExpression':
      return node.operator === 'delete' || node.argument.type === 'Identifier' ? [node.argument] : [];
    case 'Property':
      return node.shorthand ? [node.value] : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left];
    case 'ExpressionStatement':
      return node.directive === undefined ? [] : [node.expression];
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return [node.source, ...(node.attributes ?? []).map(({ value }) => value)];
    default:
      return [];
  }
}

/** A function or class would lose its name. */
const PROBED_TYPES = /^(?!Function|ArrowFunction|Class)(\w+Expression|Identifier|\w*Literal|MetaProperty)$/;

function probedExpressions(tree: Tree, nodes: readonly AnyNode[], detail: Detail): AnyNode[] {
  const found: AnyNode[] = [];
  if (detail === 'calls')
    found.push(...nodes.flatMap((node) => (node.type === 'CallExpression' ? node.arguments : [])));
  else {
    const visitors = make<undefined>(
      {
        Expression(node, state, visit) {
          found.push(node);
          visit(node, state);
        },
      },
      walkBase,
    );
    recursive(tree, undefined, {}, visitors);
  }
  const fixed = new Set(nodes.flatMap(fixedChildren));
  return found.filter((node) => PROBED_TYPES.test(node.type) && !fixed.has(node));
}

/** Where a statement can go first in a body. */
function afterDirectives(body: readonly AnyNode[], start: number): number {
  return body.findLast((node) => node.type === 'ExpressionStatement' && node.directive !== undefined)?.end ?? start;
}

/** Text to put around a span, which may be empty. */
interface Wrapping extends Span {
  readonly before: string;
  readonly after: string;
}

function statementAt(position: number, text: string): Wrapping {
  return { start: position, end: position, before: text, after: '' };
}

function isFunction(node: AnyNode): node is Extract<AnyNode, { params: unknown }> {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

function entryProbes(nodes: readonly AnyNode[]): Wrapping[] {
  // Their `this` may not be there yet.
  const constructors = new Set<AnyNode>(
    nodes.flatMap((node) => (node.type === 'MethodDefinition' && node.kind === 'constructor' ? node.value : [])),
  );
  return nodes.flatMap((node) => {
    if (node.type !== 'CatchClause' && !isFunction(node)) return [];
    const { body } = node;
    const hasThis = node.type === 'FunctionExpression' && !constructors.has(node);
    const params = node.type === 'CatchClause' ? [node.param] : node.params;
    const names = params.flatMap((param) => (param?.type === 'Identifier' ? param.name : []));
    const call = `${PROBE}(${[`'entry ${node.start} ${node.end}'`, ...(hasThis ? ['this'] : []), ...names].join(', ')})`;
    if (body.type !== 'BlockStatement') return { start: body.start, end: body.end, before: `(${call}, `, after: ')' };
    return statementAt(afterDirectives(body.body, body.start + 1), `;${call};`);
  });
}

/** A probe's label is its place in the original text, so it is the same in each variant of a program. */
export function withProbes(program: Program, tree: Tree, detail: Detail, original = program.text): Probed {
  const nodes = nodesOf(tree);
  const top = afterDirectives(tree.body, tree.body[0]?.start ?? program.text.length);
  const definition = definitionFor(program);
  const wrappings = [
    statementAt(top, definition),
    ...entryProbes(nodes),
    ...probedExpressions(tree, nodes, detail).map(({ type, start, end }) => {
      const label = `${type === 'Identifier' ? 'variable' : 'value'} ${start} ${end}`;
      return { start, end, before: ` ${PROBE}('${label}', (`, after: '))' };
    }),
  ];
  // At one offset: what closes there, innermost first; then statements; then what opens, outermost first.
  const pieces = wrappings
    .flatMap(({ start, end, before, after }) => [
      { offset: start, text: before, rank: start === end ? 1 : 2, order: -end },
      { offset: end, text: after, rank: 0, order: -start },
    ])
    .filter(({ text }) => text !== '')
    .sort((first, second) => first.offset - second.offset || first.rank - second.rank || first.order - second.order);
  let [text, position] = ['', 0];
  for (const piece of pieces) {
    text += program.text.slice(position, piece.offset) + piece.text;
    position = piece.offset;
  }
  const list = pieces.map((piece) => [piece.offset, piece.text.length] as const);
  return {
    program: { ...program, text: text + program.text.slice(position) },
    insertions: { original, list, definition: [top, top + definition.length] },
  };
}
