/**
 * Tells a difference that the specification allows from one that it does not. The reference runs again with other
 * choices at each open step that it passed. Whatever changes then depends on that step, and may differ in an engine too.
 * All the rest must agree, down to the other words of the same line.
 */

import type { Program } from '../../../host/outcome.ts';
import type { Semantics } from '../../../spec/semantics.ts';
import { type Difference, firstDifference, isSameLine, occurrenceAt } from '../difference.ts';
import { endingText, type Observation } from '../observation.ts';
import type { ReferenceEngine } from '../reference-engine.ts';
import type { Traits } from '../traits.ts';
import { type Gap, type Hunk, hunksOf, mismatch } from './leeway.ts';
import { type ChoiceKind, CHOICES, FUNCTION_NAME, kindOf, type OpenStep, openStep } from './open-steps.ts';

export interface Allowance {
  /** The first difference that no open step accounts for. */
  readonly remaining?: Difference;
  /** If there is none, the steps that it takes to account for all. Function names are left out. */
  readonly steps: readonly OpenStep[];
}

interface Variant {
  readonly op: string;
  readonly observation: Observation;
}

/** Another form of a line. A message is the engine's to word. */
interface OtherLine {
  readonly kind: ChoiceKind | 'message';
  readonly line: string;
}

const TOKEN = /-?\d+(?:\.\d+)?(?:e[+-]\d+)?(?![\w$])|[\w$]+|[^]/g;
/** What parts one printed value from the next. */
const SEPARATORS = [',', '"', ' '];
/** How many times further off an approximation may be than the nearest other Numbers take it. */
const TOLERANCE = 16;
/** Marks the ending among the lines. */
const END = '\0end ';

function isNear(expected: string, variant: string, actual: string): boolean {
  const [ours, other, theirs] = [expected, variant, actual].map(Number);
  const isCount = Number.isSafeInteger(ours) && Number.isSafeInteger(other);
  return actual === variant || (!isCount && Math.abs(theirs - ours) <= TOLERANCE * Math.abs(other - ours));
}

/** A gap does not take in further values, unless the variant shows that their number can change. */
function gapOf(tokens: readonly string[], { from, to, items }: Hunk, kind: OtherLine['kind']): Gap {
  const seen = new Set([...tokens.slice(from, to), ...items]);
  const barred = kind === 'message' ? [] : (kind === 'text' ? ['"'] : SEPARATORS).filter((mark) => !seen.has(mark));
  return { from, to, admits: (token) => !barred.includes(token) };
}

function isAllowedLine(expected: string, others: readonly OtherLine[], actual: string): boolean {
  if (others.some(({ line }) => line === actual)) return true;
  const tokensOf = (line: string): string[] => line.match(TOKEN) ?? [];
  const tokens = tokensOf(expected);
  const gaps: Gap[] = [];
  const near = new Map<number, string[]>();
  for (const { kind, line } of others) {
    for (const hunk of hunksOf(tokens, tokensOf(line))) {
      if (kind !== 'approximation') gaps.push(gapOf(tokens, hunk, kind));
      else if (hunk.to === hunk.from + 1) near.set(hunk.from, [...(near.get(hunk.from) ?? []), ...hunk.items]);
    }
  }
  const fits = (index: number, token: string): boolean =>
    token === tokens[index] || (near.get(index) ?? []).some((other) => isNear(tokens[index], other, token));
  return mismatch({ length: tokens.length, gaps, fits }, tokensOf(actual)) === undefined;
}

/** The ending is one more line, so that a thrown value is compared as a printed one is. */
function itemsOf({ lines, ending, rejections = [] }: Observation, hasRejections: boolean): string[] {
  return [...lines, END + [endingText(ending), ...(hasRejections ? rejections : [])].join(', ')];
}

function endsAlike({ ending: first }: Observation, { ending: second }: Observation): boolean {
  return first.kind === 'threw' && second.kind === 'threw' ? first.phase === second.phase : first.kind === second.kind;
}

/** Where the engine parts from `base` in a way that no variant does: how many lines of each lie before that. */
function parting(base: Observation, variants: readonly Variant[], actual: Observation): [number, number] | undefined {
  const hasRejections = actual.rejections !== undefined;
  const items = itemsOf(base, hasRejections);
  const gaps: Gap[] = [];
  const others = new Map<number, OtherLine[]>();
  // What a variant never got to print says nothing of those lines.
  for (const { op, observation } of variants.filter((variant) => endsAlike(base, variant.observation))) {
    const kind = kindOf(op);
    for (const { from, to, items: lines } of hunksOf(items, itemsOf(observation, hasRejections))) {
      if (to - from === 1 && lines.length === 1)
        others.set(from, [...(others.get(from) ?? []), { kind, line: lines[0] }]);
      else if (kind === 'sort')
        gaps.push({ from, to: Math.min(to, base.lines.length), admits: (line) => !line.startsWith(END) });
    }
  }
  const messages = (base.messages ?? []).toSorted((first, second) => second.length - first.length);
  const fits = (index: number, line: string): boolean => {
    const [expected, isEnd] = [items[index], index === base.lines.length];
    if (isEnd !== line.startsWith(END) || (isEnd && !endsAlike(base, actual))) return false;
    if (
      isEnd ? !firstDifference({ ...base, lines: [] }, { ...actual, lines: [] }) : isSameLine(expected, line, messages)
    )
      return true;
    if (!others.has(index)) return false;
    const wordless = messages.reduce((text, message) => text.replaceAll(message, ''), expected);
    return isAllowedLine(expected, [...(others.get(index) ?? []), { kind: 'message', line: wordless }], line);
  };
  return mismatch({ length: items.length, gaps, fits }, itemsOf(actual, hasRejections));
}

/** A variant that took another path through the program may be the one that the engine took. */
function isAllowed(expected: Observation, variants: readonly Variant[], actual: Observation): boolean {
  if (parting(expected, variants, actual) === undefined) return true;
  return variants.some(({ op, observation }) => {
    const tookAnotherPath = !endsAlike(expected, observation) || observation.lines.length !== expected.lines.length;
    return tookAnotherPath && parting(observation, [...variants, { op, observation: expected }], actual) === undefined;
  });
}

function differenceAt(
  [ours, theirs]: [number, number],
  expected: Observation,
  actual: Observation,
): Difference | undefined {
  if (ours < expected.lines.length || theirs < actual.lines.length) {
    return { index: ours, expected: occurrenceAt(expected, ours), actual: occurrenceAt(actual, theirs) };
  }
  return firstDifference(expected, { ...actual, lines: expected.lines });
}

export interface Contested {
  readonly program: Program;
  readonly semantics?: Partial<Semantics>;
  readonly expected: Observation;
  readonly actual: Observation;
  readonly traits?: Traits;
}

export async function allowance(
  reference: Pick<ReferenceEngine, 'vary'>,
  { program, semantics, expected, actual, traits }: Contested,
): Promise<Allowance> {
  const first = firstDifference(expected, actual);
  const ops = [...(traits?.keeps?.functionNames === false ? [FUNCTION_NAME] : []), ...(expected.openSteps ?? [])];
  if (first === undefined || ops.length === 0) return { remaining: first, steps: [] };
  let variants: Variant[] = [];
  for (const op of ops) {
    for (let choice = 0; choice < CHOICES[kindOf(op)]; choice++) {
      const observation = await reference.vary(program, { op, choice }, semantics);
      // A program may loop until a result is exact. Each further try would cost as much.
      if (observation.ending.kind !== 'completed' && observation.ending.kind !== 'threw') break;
      if (firstDifference(expected, observation) !== undefined) variants.push({ op, observation });
    }
  }
  if (!isAllowed(expected, variants, actual)) {
    const parted = parting(expected, variants, actual) as [number, number];
    return { remaining: differenceAt(parted, expected, actual) ?? first, steps: [] };
  }
  for (const op of ops.toReversed()) {
    const rest = variants.filter((variant) => variant.op !== op);
    if (rest.length < variants.length && isAllowed(expected, rest, actual)) variants = rest;
  }
  return {
    steps: ops.filter((op) => op !== FUNCTION_NAME && variants.some((variant) => variant.op === op)).map(openStep),
  };
}
