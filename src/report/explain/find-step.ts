import type { Algorithm, StepMarker } from '../../trace/index.ts';
import { stepLabel } from '../spec-source/steps.ts';
import { stepText } from '../trace/phrases.ts';
import { ExplainError } from './find.ts';

/** No list of steps is this long. */
const MAX_POSITION = 99;

/** Without the full stop that a trace puts after it. */
export function parseStep(text: string): string {
  const step = text.trim().replace(/\.$/, '').toLowerCase().replace(/^m/, 'M');
  if (/^M?\d+(\.([a-z]+|\d+))*(-\w+)?$/.test(step)) return step;
  throw new ExplainError(
    `${JSON.stringify(text)} is not a step. Write it as a trace does, such as 3, 8.h.ii or M30.a, and put quotes around a name with spaces.`,
  );
}

function positionOf(label: string | undefined, depth: number): number {
  for (let position = 1; position <= MAX_POSITION; position++)
    if (stepLabel(depth, position) === label) return position;
  return NaN;
}

function isInRange(step: string, { step: first, through }: StepMarker): boolean {
  if (through === undefined) return false;
  const depth = first.split('.').length - 1;
  const [own, from, to] = [step, first, through].map((each) => positionOf(each.split('.')[depth], depth));
  return step.startsWith(first.replace(/\w+$/, '')) && from <= own && own <= to;
}

/** The marker of that step, or of the range that holds it. */
export function findMarker({ markers }: Algorithm, step: string): StepMarker | undefined {
  return markers.find((marker) => stepText(marker) === step) ?? markers.find((marker) => isInRange(step, marker));
}

/** What stands where the missing step would: the steps under the nearest one around it that exists. */
export function stepsNear({ markers }: Algorithm, step: string): string {
  const numbers = markers.map(stepText);
  const labels = step.split('.').slice(0, -1);
  while (labels.length > 0 && !numbers.includes(labels.join('.'))) labels.pop();
  const parent = labels.join('.');
  const children = numbers.filter((number) => number.replace(/\.?[^.]+$/, '') === parent);
  const own = children.filter((number) => parent !== '' || !number.startsWith('M'));
  if (own.length === 0) return parent === '' ? 'it has no steps' : `step ${parent} has no substeps`;
  const span = own.length === 1 ? own[0] : `${own[0].split('-')[0]} to ${own.at(-1)?.replace(/\w+-/, '')}`;
  return parent === '' ? `it has ${span}` : `step ${parent} has ${span}`;
}
