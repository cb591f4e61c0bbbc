/** The parser's hook: an extension changes the grammar by a subclass of the parser. */
import type { SourceFile } from '../trace/index.ts';
import type { AnyNode } from './ast.ts';
import { GoalParser } from './plugins/goals.ts';

export type ParserClass = typeof GoalParser;

export interface ParserPlugin {
  /** `Base` is the standard parser, with the plugins that come before this one. */
  extend(Base: ParserClass): ParserClass;
  /** Whether it is for this file. By default it is for all. */
  appliesTo?(file: SourceFile): boolean;
}

/** The plugins of a run. The standard grammar has none. */
export type Syntax = readonly ParserPlugin[];

type Range = { readonly start: number; readonly end: number };

/** The JavaScript that is parsed in place of a file in another language. */
export interface Translation {
  readonly file: SourceFile;
  readonly syntax: Syntax;
  /** The range of the original that a range of the translation stands for. */
  rangeOf(range: Range): Range;
  /** Gives each node of the translation's tree its range in the original. */
  restore(root: AnyNode): void;
}

declare module '../trace/source.ts' {
  interface SourceFile {
    /** Set if the file is in an extension's language. Throws a ParseError. */
    translate?: () => Translation;
  }
}

const subclasses = new WeakMap<ParserClass, Map<ParserPlugin, ParserClass>>();

function extend(Base: ParserClass, plugin: ParserPlugin): ParserClass {
  const byPlugin = subclasses.get(Base) ?? new Map<ParserPlugin, ParserClass>();
  const Subclass = byPlugin.get(plugin) ?? plugin.extend(Base);
  subclasses.set(Base, byPlugin.set(plugin, Subclass));
  return Subclass;
}

export function createParser(file: SourceFile, sourceType: 'script' | 'module', syntax: Syntax = []): GoalParser {
  const Parser = syntax.filter((plugin) => plugin.appliesTo?.(file) ?? true).reduce(extend, GoalParser);
  return new Parser(file, sourceType);
}
