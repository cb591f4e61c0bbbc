/** Cuts a script down by its syntax. It goes on where the generator's shrinking ends: helpers, labels, try blocks. */

import { full } from 'acorn-walk';
import { syntaxOf } from '../../extensions/syntax.ts';
import { type AnyNode, type Node, ParseError, parseScript, type Program, walkBase } from '../../parser/index.ts';
import type { Dialect } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span with some text. */
interface Edit extends Span {
  readonly text: string;
}

function parse(text: string, dialect: Dialect): Program | undefined {
  try {
    return parseScript(new SourceFile('program.js', text), undefined, syntaxOf({ decorators: dialect }));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function removal({ start, end }: Span): Edit {
  return { start, end, text: '' };
}

/** Each item of a list, with its comma. */
function itemRemovals(list: readonly (Node | null)[]): Edit[] {
  const items = list.filter((item) => item !== null);
  return items.map((item, index) => {
    if (index > 0) return removal({ start: items[index - 1].end, end: item.end });
    return removal({ start: item.start, end: items[1]?.start ?? item.end });
  });
}

function editsOf(node: AnyNode, source: string): Edit[] {
  const keepOnly = (...parts: Span[]): Edit[] =>
    parts.map(({ start, end }) => ({ start: node.start, end: node.end, text: source.slice(start, end).trim() }));
  const inside = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 });
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
      return node.body.map(removal);
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const heritage = node.superClass
        ? [{ start: source.lastIndexOf('extends', node.superClass.start), end: node.body.start }]
        : [];
      const parent = node.type === 'ClassExpression' && node.superClass ? keepOnly(node.superClass) : [];
      return [...[...node.body.body, ...heritage].map(removal), ...parent];
    }
    case 'Decorator':
      return [removal(node), { ...node, text: `@${source.slice(node.expression.start, node.expression.end)}` }];
    case 'PropertyDefinition':
      return node.value
        ? [
            removal({
              start: source.slice(0, source.lastIndexOf('=', node.value.start)).trimEnd().length,
              end: node.value.end,
            }),
          ]
        : [];
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      // Without an earlier one, the others would get the wrong arguments.
      return itemRemovals(node.params).slice(-1);
    case 'VariableDeclaration':
      return [...itemRemovals(node.declarations), ...keepOnly(...node.declarations.flatMap(({ init }) => init ?? []))];
    case 'TryStatement':
      return keepOnly(inside(node.block));
    case 'IfStatement':
      return keepOnly(node.consequent, ...(node.alternate ? [node.alternate] : []));
    case 'ReturnStatement':
      return node.argument ? keepOnly({ start: node.argument.start, end: node.end }) : [];
    case 'CallExpression':
    case 'NewExpression': {
      // An empty line would tell the reader nothing.
      const needsArgument = node.arguments.length === 1 && source.startsWith('console.log', node.start);
      return [
        ...keepOnly(...node.arguments),
        { ...node, text: '0' },
        ...(needsArgument ? [] : itemRemovals(node.arguments)),
      ];
    }
    case 'ObjectExpression':
      return itemRemovals(node.properties);
    case 'ArrayExpression':
      return itemRemovals(node.elements);
    case 'SequenceExpression':
      return keepOnly(...node.expressions);
    case 'ConditionalExpression':
      return keepOnly(node.consequent, node.alternate);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return keepOnly(node.left, node.right);
    default:
      return [];
  }
}

/** Removes a parameter of a declared function, and that argument from each call. */
function parameterRemovals(nodes: readonly AnyNode[], source: string): Edit[] {
  const calls = nodes.filter((node) => node.type === 'CallExpression');
  return nodes
    .filter((node) => node.type === 'FunctionDeclaration')
    .flatMap(({ id, params }) => {
      const own = calls.filter(({ callee }) => callee.type === 'Identifier' && callee.name === id?.name);
      return params.map((_, index) => {
        const spans = [params, ...own.map((call) => call.arguments)].flatMap((list) => itemRemovals(list)[index] ?? []);
        let [text, position] = ['', 0];
        for (const { start, end } of spans.sort((first, second) => first.start - second.start)) {
          text += source.slice(position, Math.max(position, start));
          position = Math.max(position, end);
        }
        return { start: 0, end: position, text };
      });
    });
}

/** Those that remove the most come first. */
function editsIn(text: string, tree: Program | undefined): Edit[] {
  const nodes: AnyNode[] = [];
  if (tree !== undefined) full(tree, (node) => nodes.push(node), walkBase);
  const edits = tree
    ? [...nodes.flatMap((node) => editsOf(node, text)), ...parameterRemovals(nodes, text)]
    : [...text.matchAll(/.+/g)].map(({ index, 0: line }) => removal({ start: index, end: index + line.length }));
  const saving = (edit: Edit): number => edit.end - edit.start - edit.text.length;
  return edits.filter((edit) => saving(edit) > 0).sort((first, second) => saving(second) - saving(first));
}

/** Makes the edit, and closes up the space that it leaves. */
function applied(source: string, { start, end, text }: Edit): string {
  const before = source.slice(0, start);
  const after = text === '' && /(^|[ \n])$/.test(before) ? source.slice(end).replace(/^ +/, '') : source.slice(end);
  return (before + text + after)
    .replace(/ +$/gm, '')
    .replace(/^\n/gm, '')
    .replace(/\{\s+\}/g, '{}');
}

/** A text that does not parse is cut by lines. */
export async function reduce(
  text: string,
  dialect: Dialect,
  stillFails: (text: string) => Promise<boolean>,
): Promise<string> {
  let tree = parse(text, dialect);
  const mustParse = tree !== undefined;
  const tried = new Set([text]);
  let edits = editsIn(text, tree);
  // It goes round the edits from where the last one worked, until a whole round has none that does.
  for (let position = 0, failures = 0; failures < edits.length;) {
    position %= edits.length;
    const candidate = applied(text, edits[position]);
    const isNew = tried.size < tried.add(candidate).size;
    tree = isNew && mustParse ? parse(candidate, dialect) : undefined;
    if (isNew && (tree !== undefined || !mustParse) && (await stillFails(candidate))) {
      [text, edits, failures] = [candidate, editsIn(candidate, tree), 0];
    } else {
      position++;
      failures++;
    }
  }
  return text;
}
