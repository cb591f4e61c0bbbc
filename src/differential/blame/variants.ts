/** Finds what a difference can do without, and which near misses do not have it. */

import type { Program } from '../../host/outcome.ts';
import { type AnyNode, ParseError } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { isWithin, lengthOf, nodesOf, overwritten, parsed, removableParts, type Span } from './tree.ts';

/** Blanks out parts, the largest first, while `holds`. Offsets stay as they were. It asks at most `tries` times. */
export async function shrunk(
  program: Program,
  semantics: Semantics,
  tries: number,
  holds: (candidate: Program) => Promise<boolean>,
): Promise<Program> {
  const tree = parsed(program, semantics);
  if (tree instanceof ParseError) return program;
  const removed: Span[] = [];
  const remove = async (parts: readonly Span[]): Promise<void> => {
    const left = parts.filter((part) => !removed.some((gone) => isWithin(part, gone)));
    if (left.length === 0 || tries <= 0) return;
    const candidate = left.reduce((text, part) => overwritten(text, part, ''), program);
    if (!(parsed(candidate, semantics) instanceof ParseError) && tries-- > 0 && (await holds(candidate))) {
      program = candidate;
      removed.push(...left);
    } else if (left.length > 1) {
      // What comes later may need what comes earlier, so it goes first.
      await remove(left.slice(left.length >> 1));
      await remove(left.slice(0, left.length >> 1));
    }
  };
  const statements: Span[] = tree.body;
  await remove(statements.slice(statements.length >> 1));
  await remove(statements.slice(0, statements.length >> 1));
  const inner = removableParts(tree).filter((part) => !statements.includes(part));
  for (const part of inner.sort((first, second) => lengthOf(second) - lengthOf(first))) await remove([part]);
  return program;
}

/** The program without the innermost statement around an offset. */
export function withoutStatementAt(program: Program, semantics: Semantics, offset: number): Program | undefined {
  const tree = parsed(program, semantics);
  if (tree instanceof ParseError) return undefined;
  const statement = nodesOf(tree).find(
    ({ type, start, end }) => /Statement$|Declaration$/.test(type) && start <= offset && offset < end,
  );
  return statement && overwritten(program, statement, ';');
}

/** Ordinary values to put in place of what may be a special one. */
function substitutesFor(node: AnyNode): string[] {
  if (node.type === 'Identifier') return /^(undefined|NaN|Infinity)$/.test(node.name) ? ['3'] : [];
  if (node.type !== 'Literal') return [];
  if (typeof node.value === 'number') return node.value === 3 ? ['0'] : ['3'];
  if (typeof node.value === 'boolean') return [node.value ? '!1' : '!0'];
  return typeof node.value === 'string' && node.value !== '' ? [] : ['3'];
}

/** Programs that each differ from this one by a part or a literal, those that differ nearest to `offset` first. */
export function neighbours(program: Program, semantics: Semantics, offset: number, most: number): Program[] {
  const tree = parsed(program, semantics);
  if (tree instanceof ParseError) return [];
  const edits = [
    ...removableParts(tree).map((span) => ({ span, text: '' })),
    ...nodesOf(tree).flatMap((span) => substitutesFor(span).map((text) => ({ span, text }))),
  ];
  const distance = ({ start, end }: Span): number => Math.max(start - offset, offset - end, 0);
  return edits
    .sort((first, second) => distance(first.span) - distance(second.span))
    .slice(0, most)
    .map(({ span, text }) => overwritten(program, span, text));
}
