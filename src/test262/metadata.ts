import type * as Yaml from 'js-yaml';
import { loadPackage } from '../spec/packages.ts';

/** What a test's YAML front matter says about how to run it. */
export interface Metadata {
  flags: string[];
  features: string[];
  includes: string[];
  negative: { phase: string; type: string } | undefined;
}

const FRONT_MATTER = /\/\*---([^]*?)---\*\//;
/** A top-level key that matters, with its indented lines. The prose under the other keys would only slow the parser. */
const RELEVANT_ENTRY = /^(?:flags|features|includes|negative):.*(?:\n(?:[ \t\]-].*)?$)*/gm;

export function readMetadata(source: string): Metadata {
  const frontMatter = (FRONT_MATTER.exec(source)?.[1] ?? '').replace(/\r\n?/g, '\n');
  const entries = withoutCommonIndent(frontMatter).match(RELEVANT_ENTRY);
  const load = (text: string): unknown => loadPackage<typeof Yaml>('js-yaml').load(text);
  const { flags, features, includes, negative } = (entries ? load(entries.join('\n')) : {}) as Partial<Metadata>;
  if (negative !== undefined && (typeof negative?.phase !== 'string' || typeof negative.type !== 'string')) {
    throw new Error('negative needs a phase and a type');
  }
  return {
    flags: listOf('flags', flags),
    features: listOf('features', features),
    includes: listOf('includes', includes),
    negative,
  };
}

function withoutCommonIndent(text: string): string {
  const indent = /^ *(?=\S)/m.exec(text)?.[0] ?? '';
  return indent === '' ? text : text.replaceAll(`\n${indent}`, '\n').trimStart();
}

function listOf(key: string, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw new Error(`${key} must be a list`);
  return value.map(String);
}
