import type { Algorithm, StepMarker, StepSource } from '../../../trace/index.ts';
import { whyUnreachable } from '../../coverage/unreachable.ts';
import { algorithmTitle, stepText } from '../../trace/phrases.ts';
import { CLASS_DEFINITION } from './class-definition.ts';
import { CLASS_SYNTAX } from './class-syntax.ts';
import { CONSTRUCTION } from './construction.ts';
import { DECORATED_DEFINITION } from './decorated-definition.ts';
import { DECORATED_ELEMENTS } from './decorated-elements.ts';
import { DECORATED_SYNTAX } from './decorated-syntax.ts';
import { DECORATOR_APPLICATION } from './decorator-application.ts';
import { DECORATOR_CONTEXT } from './decorator-context.ts';
import { ELEMENTS } from './elements.ts';
import { PRIVATE_NAMES } from './private-names.ts';
import type { ProgramTable } from './table.ts';

export const PROGRAMS: Readonly<Partial<Record<StepSource, ProgramTable>>> = {
  ecma262: { ...CLASS_DEFINITION, ...CLASS_SYNTAX, ...CONSTRUCTION, ...ELEMENTS, ...PRIVATE_NAMES },
  decorators: {
    ...DECORATED_DEFINITION,
    ...DECORATED_ELEMENTS,
    ...DECORATED_SYNTAX,
    ...DECORATOR_APPLICATION,
    ...DECORATOR_CONTEXT,
  },
};

/** Shared by the algorithms of several exotic objects, of which only this clause's is about classes. */
const CLASS_CONSTRUCT = 'sec-ecmascript-function-objects-construct';

function dedent(text: string): string {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim() !== '').map((line) => line.search(/\S/)));
  return `${lines.map((line) => line.slice(margin)).join('\n')}\n`;
}

/** A small program that reaches the step or, without one, runs the algorithm. */
export function programFor(algorithm: Algorithm, marker?: StepMarker): string | undefined {
  if (algorithm.op === '[[Construct]]' && !algorithm.clause.startsWith(CLASS_CONSTRUCT)) return undefined;
  const programs = PROGRAMS[algorithm.doc]?.[algorithmTitle(algorithm)];
  if (programs === undefined || (marker && whyUnreachable(algorithm, marker))) return undefined;
  const labels = marker === undefined ? [] : stepText({ ...marker, through: undefined }).split('.');
  for (; labels.length > 0; labels.pop()) {
    const key = Object.keys(programs).find((steps) => steps.split(' ').includes(labels.join('.')));
    if (key !== undefined) return dedent(programs[key]);
  }
  return dedent(programs['*']);
}
