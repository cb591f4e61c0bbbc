/** The steps that leave a choice to the implementation. Plain data. */

/** What is chosen at a step, which decides how far another engine may stray from the reference. */
export type ChoiceKind = 'approximation' | 'text' | 'date' | 'collation' | 'sort' | 'name';

export interface OpenStep {
  readonly op: string;
  readonly clause: string;
  /** Absent where the clause is prose. */
  readonly step?: string;
  readonly note: string;
  readonly link: string;
}

/** A run of the reference that chooses otherwise at the steps of one algorithm. */
export interface Variation {
  readonly op: string;
  /** Which other choice. They count from 0. */
  readonly choice: number;
}

export const SORT = 'SortIndexedProperties';
export const DATE = 'Date.parse';
export const COLLATION = 'String.prototype.localeCompare';
/** It is varied only for a transform that says that it does not keep names. */
export const FUNCTION_NAME = 'SetFunctionName';

/** How many other choices are tried. */
export const CHOICES: Readonly<Record<ChoiceKind, number>> = {
  approximation: 4,
  text: 1,
  date: 2,
  collation: 2,
  sort: 4,
  name: 1,
};

const NOTES: Readonly<Record<ChoiceKind, string>> = {
  approximation: 'the result may be approximated',
  text: 'each implementation words this string in its own way',
  date: "the string is in none of the specification's formats, so each implementation reads it in its own way",
  collation: 'each implementation orders strings in its own way',
  sort: 'the calls of the comparator are up to the implementation, and so is the order if the comparator is inconsistent',
  name: 'the transform does not keep the names of functions',
};

/** The step that approximates, in each function of Math. */
const MATH_STEPS = {
  ...{ acos: 4, acosh: 5, asin: 4, asinh: 3, atan: 5, atan2: 15, atanh: 6, cbrt: 3, cos: 4, cosh: 5, exp: 5 },
  ...{ expm1: 5, hypot: 7, log: 6, log1p: 5, log10: 6, log2: 6, sin: 4, sinh: 3, tan: 4, tanh: 5 },
};

type Row = readonly [kind: ChoiceKind, step?: string, clause?: string];

const ROWS: Readonly<Record<string, Row>> = {
  ...Object.fromEntries(
    Object.entries(MATH_STEPS).map(([name, step]) => [`Math.${name}`, ['approximation', `${step}`]]),
  ),
  'Number::exponentiate': ['approximation', '13', 'sec-numeric-types-number-exponentiate'],
  parseInt: ['approximation', '14', 'sec-parseint-string-radix'],
  [SORT]: ['sort', '4'],
  [DATE]: ['date'],
  [COLLATION]: ['collation'],
  [FUNCTION_NAME]: ['name', '6'],
  TimeZoneString: ['text', '9', 'sec-timezoneestring'],
};

export function kindOf(op: string): ChoiceKind {
  return ROWS[op]?.[0] ?? 'text';
}

export function openStep(op: string): OpenStep {
  const [, step, clause = `sec-${op.toLowerCase()}`] = ROWS[op] ?? [];
  return { op, clause, step, note: NOTES[kindOf(op)], link: `https://tc39.es/ecma262/#${clause}` };
}
