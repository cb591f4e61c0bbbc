/** Parsing and editing that keep every offset of the user's text. */

import { full } from 'acorn-walk';
import { syntaxOf } from '../../extensions/syntax.ts';
import type { Program } from '../../host/outcome.ts';
import type { AnyNode, Program as Tree } from '../../parser/index.ts';
import { ParseError, parseModule, parseScript, walkBase } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function parsed({ name, text, goal }: Program, semantics: Semantics): Tree | ParseError {
  const [file, syntax] = [new SourceFile(name, text), syntaxOf(semantics)];
  try {
    return goal === 'module' ? parseModule(file, syntax) : parseScript(file, undefined, syntax);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

export function nodesOf(tree: Tree): AnyNode[] {
  const nodes: AnyNode[] = [];
  full(tree, (node) => nodes.push(node), walkBase);
  return nodes;
}

export function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function lengthOf({ start, end }: Span): number {
  return end - start;
}

/** Writes over a span with a text that is no longer, and spaces. */
export function overwritten(program: Program, { start, end }: Span, text: string): Program {
  const filler = program.text.slice(start + text.length, end).replace(/[^\n\r]/g, ' ');
  return { ...program, text: program.text.slice(0, start) + text + filler + program.text.slice(end) };
}

/** What can be taken out of a program: statements, class elements, decorators and properties. */
export function removableParts(tree: Tree): Span[] {
  return nodesOf(tree).flatMap((node): Span[] => {
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
      case 'StaticBlock':
      case 'ClassBody':
        return node.body;
      case 'SwitchStatement':
        return node.cases.flatMap(({ consequent }) => consequent);
      case 'Decorator':
        return [node];
      case 'ObjectExpression':
        return node.properties.map(({ start, end }, index, all) => ({ start, end: all[index + 1]?.start ?? end }));
      default:
        return [];
    }
  });
}
