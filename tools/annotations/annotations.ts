/** Reads a file's `@spec`, `@covers` and `@dialect` tags and its step markers. docs/architecture.md defines them. */
import type TypeScript from 'typescript';
import { type Marker, readMarkers } from './markers.ts';
import { type FunctionWithBody, isFunctionWithBody, parse, ts, walk } from './syntax.ts';
import { readTags, type Tag } from './tags.ts';

export interface TaggedFunction {
  readonly node: FunctionWithBody;
  readonly name: string;
  /** Its `@spec` tags. With several, it follows the steps of each, and is traced as the first. */
  readonly tags: Tag[];
  /** In source order, with those of the functions inside it. */
  readonly markers: Marker[];
}

export interface Problem {
  readonly path: string;
  readonly line: number;
  readonly message: string;
}

export interface Annotations {
  readonly file: TypeScript.SourceFile;
  readonly functions: readonly TaggedFunction[];
  readonly covers: readonly Tag[];
  /** Tags and markers that are malformed or misplaced. They are left out of the rest. */
  readonly problems: readonly Problem[];
}

export function lineOf(file: TypeScript.SourceFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line + 1;
}

export function readAnnotations(path: string, text: string): Annotations {
  const file = parse(path, text);
  const problems: Problem[] = [];
  const report = (offset: number, message: string): void => {
    problems.push({ path, line: lineOf(file, offset), message });
  };
  const tags = readTags(text, report);

  const unattached = new Set(tags.filter((tag) => tag.kind === 'spec'));
  const functions = new Map<TypeScript.Node, TaggedFunction>();
  walk(file, (node) => {
    if (!isFunctionWithBody(node)) return;
    const { name, start, end } = declarationOf(node);
    const own = [...unattached].filter(({ offset }) => start <= offset && offset < end);
    own.forEach((tag) => unattached.delete(tag));
    if (own.length > 0) functions.set(node, { node, name, tags: own, markers: [] });
  });
  for (const { offset } of unattached) report(offset, '@spec must stand before a function or a method');

  for (const marker of readMarkers(file, report)) {
    const owner = ts.findAncestor(marker.container, (node) => functions.has(node));
    if (owner) functions.get(owner)!.markers.push(marker);
    else report(marker.offset, `marker ${marker.step} is outside any function with a @spec tag`);
  }
  return { file, functions: [...functions.values()], covers: tags.filter((tag) => tag.kind === 'covers'), problems };
}

/** The function's name, and the stretch of comments before its declaration and any overloads. */
function declarationOf(func: FunctionWithBody): { name: string; start: number; end: number } {
  const { parent } = func;
  const isValue =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  const name = (isValue ? parent.name : func.name)?.getText() ?? '';
  const declaration = ts.isVariableDeclaration(parent) ? parent.parent.parent : isValue ? parent : func;
  const overload = parent.forEachChild((sibling) =>
    sibling.kind === func.kind && !isFunctionWithBody(sibling) && (sibling as FunctionWithBody).name?.getText() === name
      ? sibling
      : undefined,
  );
  return { name, start: (overload ?? declaration).pos, end: declaration.getStart() };
}
