/** A range must not hide from the trace which step threw, or which way a branch went. */
import type { SpecAlgorithm } from '../../src/report/spec-source/read-spec.ts';
import type { SpecStep } from '../../src/report/spec-source/steps.ts';
import type { Marker } from '../annotations/markers.ts';
import { canReturn, canThrow, hasEffect, isBranch } from './step-text.ts';

const isWithin = (step: SpecStep, outer: string): boolean => `${step.number}.`.startsWith(`${outer}.`);

/** The steps that a marker stands for: none if it fits no step. */
export function stepsOf({ step, through }: Marker, { steps }: SpecAlgorithm): SpecStep[] {
  const first = steps.findIndex(({ number }) => number === step);
  const last = through === undefined ? first : steps.findLastIndex((each) => isWithin(each, through));
  return first === -1 ? [] : steps.slice(first, last + 1);
}

/** As it is written: `3.a-c`. */
export function rangeLabel({ step, through }: Marker): string {
  return `${step}-${through?.split('.').at(-1)}`;
}

/**
 * What the range hides, if anything. A branch may stay in a range only if it does nothing but choose a value, because
 * the trace shows that value: a variable's, or the result, if the range is sure to return and does nothing else.
 */
export function hiddenByRange(marker: Marker, algorithm: SpecAlgorithm): string | undefined {
  if (marker.through === undefined) return undefined;
  const steps = stepsOf(marker, algorithm);
  const throwing = steps.filter(canThrow).map(({ number }) => number);
  if (throwing.length > 1) return `holds steps ${throwing.join(', ')}, which can each throw`;

  const last = steps.find(({ number }) => number === marker.through);
  const isSureToReturn = last !== undefined && (/^Return\b/.test(last.text) || steps.at(-1) === algorithm.steps.at(-1));
  const onlyGivesResult = isSureToReturn && !steps.some(hasEffect);
  const hidden = steps.filter(isBranch).find(({ number }) => {
    const governed = steps.filter((step) => isWithin(step, number));
    return governed.some(hasEffect) || (governed.some(canReturn) && !onlyGivesResult);
  });
  return hidden && `hides the outcome of the branch at step ${hidden.number}`;
}
