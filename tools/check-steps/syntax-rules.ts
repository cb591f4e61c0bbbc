/** Holds the rules that syntax errors cite to the specifications. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { SyntaxRule } from '../../src/trace/events.ts';
import { DOCUMENT_FILES } from './documents.ts';

const keyOf = ({ kind, clause, production }: Pick<SyntaxRule, 'kind' | 'clause' | 'production'>): string =>
  `${kind} ${clause} ${production}`;

/** The productions that each clause defines, and those at the head of its early errors. */
function rulesIn(source: string): Set<string> {
  const rules = new Set<string>();
  for (const grammar of DomUtils.getElementsByTagName('emu-grammar', parseDocument(source))) {
    let holder = grammar.parent;
    while (holder && DomUtils.isTag(holder) && (holder.name === 'ins' || holder.name === 'div')) holder = holder.parent;
    if (!holder || !DomUtils.isTag(holder) || holder.attribs.id === undefined || 'example' in grammar.attribs) continue;
    const isDefinition = grammar.attribs.type === 'definition';
    const [heading] = DomUtils.getElementsByTagName('h1', holder.children, false, 1);
    if (!isDefinition && !(heading && DomUtils.textContent(heading).includes('Early Errors'))) continue;
    for (const [, production] of DomUtils.textContent(grammar).matchAll(/^\s*(\w+)(?:\[.*?\])? :/gm)) {
      rules.add(keyOf({ kind: isDefinition ? 'production' : 'early-error', clause: holder.attribs.id, production }));
    }
  }
  return rules;
}

export function checkSyntaxRules(rules: readonly SyntaxRule[], sourceOf: (doc: SyntaxRule['doc']) => string): string[] {
  const known = new Map([...new Set(rules.map(({ doc }) => doc))].map((doc) => [doc, rulesIn(sourceOf(doc))]));
  return rules
    .filter((rule) => !known.get(rule.doc)?.has(keyOf(rule)))
    .map(({ doc, clause, kind, production }) => {
      const lacks = kind === 'production' ? 'does not define' : 'has no early error of';
      return `src/parser/diagnosis/rules.ts: ${doc}#${clause} ${lacks} ${production}`;
    });
}

export const sourcesIn =
  (folder: string) =>
  (doc: SyntaxRule['doc']): string =>
    readFileSync(join(folder, DOCUMENT_FILES[doc]), 'utf8');
