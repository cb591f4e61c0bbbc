/** Finds and reads the user's copies of the specifications. */
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../host/input/decode.ts';
import { readSource, systemReason } from '../../host/input/read-source.ts';
import type { SpecDocument } from '../../trace/index.ts';
import { readSpec, type SpecClause } from './read-spec.ts';

export interface SpecCopy {
  readonly path: string;
  /** The document that it is a revision of. */
  readonly doc: SpecDocument;
  readonly clauses: ReadonlyMap<string, SpecClause>;
}

const WANTED = 'Give the ecmarkup source, such as spec.html of a checkout of tc39/ecma262.';

/** Each draft is a whole copy of the document before it, with clauses of its own. */
function documentOf(clauses: SpecCopy['clauses']): SpecDocument {
  if (clauses.has('sec-symbol.metadata')) return 'metadata';
  return clauses.has('sec-applydecoratorstoclassdefinition') ? 'decorators' : 'ecma262';
}

/** Undefined if it has no algorithm as ecmarkup writes them. */
function readCopy(path: string): SpecCopy | undefined {
  const source = readSource(path);
  if (!/<emu-alg[^>]*>\s*\d+\. /.test(source)) return undefined;
  const clauses = readSpec(source);
  return { path, doc: documentOf(clauses), clauses };
}

function filesOf(path: string): { files: string[]; isFolder: boolean } {
  try {
    if (!statSync(path).isDirectory()) return { files: [path], isFolder: false };
    const names = readdirSync(path).filter((name) => /\.(html?|emu)$/i.test(name));
    const files = names.sort().map((name) => join(path, name));
    return { files: files.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile()), isFolder: true };
  } catch (error) {
    throw new InputError(`cannot read the specification ${path}: ${systemReason(error)}.`);
  }
}

/** Each path is a file, or a folder with such files directly in it. Throws an InputError. */
export function readCopies(paths: readonly string[]): SpecCopy[] {
  const copies = new Map<string, SpecCopy>();
  for (const path of paths) {
    const { files, isFolder } = filesOf(path);
    const found = files.flatMap((file) => readCopy(file) ?? []);
    if (found.length === 0) {
      const problem = isFolder ? 'holds no source of a specification' : 'is not the source of a specification';
      throw new InputError(`${path} ${problem}. ${WANTED}`);
    }
    for (const copy of found) copies.set(resolve(copy.path), copy);
  }
  return [...copies.values()];
}
