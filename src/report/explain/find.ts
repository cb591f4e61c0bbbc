/** From what the user calls an algorithm to the algorithms that it may mean. */
import {
  type Algorithm,
  type Catalogue,
  type Citation,
  SPEC_REVISIONS,
  type UntracedCitation,
} from '../../trace/index.ts';
import fingerprints from '../spec-source/fingerprints.json' with { type: 'json' };
import { suggest } from '../trace/parse-filter.ts';
import { algorithmTitle } from '../trace/phrases.ts';

/** Its message is for the user. */
export class ExplainError extends Error {}

export type Entry = Algorithm | UntracedCitation;

export const isTraced = (entry: Entry): entry is Algorithm => 'markers' in entry;

const DOCUMENTS = [...Object.keys(SPEC_REVISIONS), 'dialect'];

interface Query {
  readonly doc: string | undefined;
  readonly name: string;
  readonly production: string | undefined;
}

function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    // As in %TypedArray%.
    return text;
  }
}

/** `[DOC#]NAME[ of PRODUCTION]`, or a link to a clause of ECMA-262. */
function parseQuery(text: string): Query {
  const [, prefix, rest] = /^(?:(\S*)#)?(.*)$/s.exec(text.trim()) as RegExpExecArray;
  const isLink = prefix?.includes('/');
  if (prefix && !isLink && !DOCUMENTS.includes(prefix)) {
    throw new ExplainError(
      `there is no document named ${JSON.stringify(prefix)}. Choose from ${DOCUMENTS.join(', ')}.`,
    );
  }
  const [name, ...production] = (isLink ? decoded(rest) : rest).replace(/^§/, '').split(/\s+of\s+/);
  return { doc: isLink ? 'ecma262' : prefix || undefined, name, production: production.join(' of ') || undefined };
}

function isIn(entry: Entry, doc: string | undefined): boolean {
  return doc === undefined || entry.doc === doc || (isTraced(entry) && entry.markers.some((each) => each.doc === doc));
}

/** An entry has only enough of the start of its production to tell it from the others. */
function forProduction(entries: readonly Entry[], wanted: string): Entry[] {
  const exact = entries.filter(({ production }) => production === wanted);
  if (exact.length > 0) return exact;
  return entries.filter(
    ({ production }) => production?.startsWith(wanted) || (production && wanted.startsWith(production)),
  );
}

const goalOf = ({ production }: Citation): string | undefined => production?.split(' ')[0];

function named(entries: readonly Entry[], name: string): Entry[] {
  const lower = name.toLowerCase();
  const rules: ((entry: Entry) => boolean)[] = [
    ({ op, clause, section }) => [op, clause, section].includes(name),
    (entry) => entry.op.toLowerCase() === lower || [lower, `sec-${lower}`].includes(entry.clause.toLowerCase()),
    (entry) => entry.op === `get ${name}` || entry.op === `set ${name}` || goalOf(entry) === name,
  ];
  return rules.map((rule) => entries.filter(rule)).find((found) => found.length > 0) ?? [];
}

function notFound({ doc, name }: Query, all: readonly Entry[]): ExplainError {
  const quoted = JSON.stringify(name);
  const elsewhere = named(all, name);
  if (elsewhere.length > 0) {
    return new ExplainError(`the source cites no ${quoted} in ${doc}. Did you mean ${elsewhere[0].doc}#${name}?`);
  }
  const clause = [name, `sec-${name.toLowerCase()}`].find((id) => Object.hasOwn(fingerprints.ecma262, id));
  if (clause !== undefined) return new ExplainError(`${clause} is in ECMA-262, but is not implemented.`);
  const known = all.flatMap((entry) =>
    name.startsWith('sec-') ? entry.clause : [entry.op, goalOf(entry) ?? entry.op],
  );
  const similar = name === '' ? [] : suggest(name, known);
  const advice =
    similar.length > 0
      ? `Did you mean ${similar.join(' or ')}?`
      : 'Give a name such as PrivateGet, a clause id such as sec-privateget, or a clause number such as 7.3.30.';
  return new ExplainError(`there is no operation named ${quoted}. ${advice}`);
}

export function sameCitations({ untraced }: Catalogue, { doc, clause, production }: Citation): UntracedCitation[] {
  return untraced.filter((other) => other.doc === doc && other.clause === clause && other.production === production);
}

const order = new Intl.Collator('en', { numeric: true });

/** At least one, in the order of the documents and of their clauses. */
export function findEntries(catalogue: Catalogue, text: string): Entry[] {
  const query = parseQuery(text);
  const all = [...catalogue.algorithms, ...catalogue.untraced];
  const candidates = all.filter((entry) => isIn(entry, query.doc));
  const found = named(candidates, query.name).filter(
    (entry) => isTraced(entry) || sameCitations(catalogue, entry)[0] === entry,
  );
  if (found.length === 0) throw notFound(query, all);
  const chosen = query.production === undefined ? found : forProduction(found, query.production);
  // A @covers tag without a production stands for all that its clause has left.
  const remaining = found.filter((entry) => !isTraced(entry) && entry.production === undefined);
  const isOneClause = remaining.every(({ clause }) => clause === remaining[0].clause);
  const entries = chosen.length === 0 && isOneClause ? remaining : chosen;
  if (entries.length === 0) {
    const productions = found.flatMap(({ production }) => production ?? []);
    const similar = productions.length > 0 ? suggest(query.production as string, productions) : [];
    const advice =
      similar.length > 0 ? `Did you mean ${similar.join(' or ')}?` : `See spec-eval explain ${query.name}.`;
    throw new ExplainError(`no ${query.name} of ${query.production} is followed step by step. ${advice}`);
  }
  return entries.sort(
    (first, second) =>
      DOCUMENTS.indexOf(first.doc) - DOCUMENTS.indexOf(second.doc) ||
      order.compare(first.section ?? '', second.section ?? ''),
  );
}

/** The shortest way to ask for just that entry. */
export function queryFor(catalogue: Catalogue, entry: Entry): string {
  const byClause = algorithmTitle({ op: entry.clause, production: entry.production });
  const queries = [algorithmTitle(entry), byClause].flatMap((name) => [name, `${entry.doc}#${name}`]);
  return queries.find((query) => findEntries(catalogue, query).length === 1) ?? byClause;
}
