/** Syntax trees, as far as cutting them up needs them. */

import { syntaxOf } from '../../extensions/syntax.ts';
import type { Program } from '../../host/outcome.ts';
import { type AnyNode, ParseError, parseModule, parseScript } from '../../parser/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';

/** Undefined if it does not parse. */
export function treeOf({ name, text, goal }: Program, semantics: Partial<Semantics>): AnyNode | undefined {
  const [file, syntax] = [new SourceFile(name, text), syntaxOf(semantics)];
  try {
    return goal === 'module' ? parseModule(file, syntax) : parseScript(file, undefined, syntax);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function isNode(value: unknown): value is AnyNode {
  return typeof (value as AnyNode | null)?.type === 'string' && typeof (value as AnyNode).start === 'number';
}

/** In source order. It goes by the fields, so it reaches an extension's nodes too. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return [...new Set(Object.values(node).flat().filter(isNode))].sort((first, second) => first.start - second.start);
}

/** The items of its lists: statements, elements, properties, arguments and so on. */
export function itemsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'TemplateLiteral') return [];
  return Object.values(node).filter(Array.isArray).flat().filter(isNode);
}

/** The root, then its children, then theirs. */
export function levelsOf(root: AnyNode): AnyNode[][] {
  const levels = [];
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level);
  return levels;
}
