/** The parser's hook: an extension changes the grammar by a subclass of the parser. */
import type { SourceFile } from '../trace/index.ts';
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
