/** Conversions that change a value. Of several that call each other, the outermost is told. */

import { isObject, type Value } from '../../../spec/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

const TO_INTEGER = [
  'ToIntegerOrInfinity',
  'ToInt32',
  'ToUint32',
  'ToInt16',
  'ToUint16',
  'ToInt8',
  'ToUint8',
  'ToUint8Clamp',
  'ToBigInt64',
  'ToBigUint64',
  'ToLength',
  'ToIndex',
];
const CONVERSIONS = ['ToPrimitive', 'ToNumeric', 'ToNumber', 'ToString', 'ToPropertyKey', 'ToBigInt', ...TO_INTEGER];

const isIndex = (value: unknown): boolean =>
  Number.isSafeInteger(value) && (value as number) >= 0 && !Object.is(value, -0);

/** Whether the program supplied the value. The specification also converts indexes, keys and absent arguments of its own. */
function isProgramsValue({ op, args: [value], parent, builtin }: Frame): boolean {
  if (isObject(value as Value)) return true;
  if (parent === undefined || parent.op.startsWith('[[')) return false;
  const isSpellingIndex = (op === 'ToString' || op === 'ToPropertyKey') && isIndex(value);
  if (builtin === undefined) return !isSpellingIndex;
  if (isSpellingIndex)
    return (
      op === 'ToString' &&
      parent.args.includes(value) &&
      !parent.algorithm.op.includes('Array.') &&
      !parent.op.includes('Array%')
    );
  const [first, second] = builtin.args;
  const given = [first, second].flat();
  if (value === undefined) return Array.isArray(second) && second.includes(undefined) && !TO_INTEGER.includes(op);
  return (
    given.includes(value) || parent.args.includes(value) || (parent.last?.op === 'Call' && parent.last.result === value)
  );
}

/** The conversion that is told for this part of it. */
function toldConversion(frame: Frame): Frame | undefined {
  let outer = frame;
  while (outer.parent !== undefined && CONVERSIONS.includes(outer.parent.op)) outer = outer.parent;
  return outer.heading && outer;
}

export function conversionRules(narrator: Narrator): Rules {
  const { show } = narrator.preview;
  const remark = (frame: Frame, text: string): void => void (toldConversion(frame)?.state as string[])?.push(text);

  const conversion: Rule = {
    enter(frame) {
      const { op, args, parent } = frame;
      frame.isQuietInside = true;
      if (frame.isQuiet || !isProgramsValue(frame)) return;
      const span = parent?.op === 'GetValue' ? frame.position : frame.site;
      const hint = op === 'ToPrimitive' && args[1] !== undefined ? `, ${args[1]}` : '';
      frame.state = [];
      narrator.head(frame, {
        kind: 'conversion',
        span,
        marker: frame.calledAt,
        text: () => `${op}(${show(args[0])}${hint})`,
      });
    },
    exit(frame) {
      const { op, args, result, parent, heading } = frame;
      if (Object.is(args[0], result)) return;
      const outer = op === 'ToPrimitive' && heading === undefined ? toldConversion(frame) : undefined;
      if (
        outer !== undefined &&
        typeof result !== (outer.op === 'ToString' || outer.op === 'ToPropertyKey' ? 'string' : 'number')
      )
        remark(frame, `its primitive is ${show(result)}`);
      if (heading === undefined) return;
      const remarks = frame.state as string[];
      // In a built-in function the source does not show why a value is converted.
      const reason = frame.builtin && parent?.note;
      if (reason && remarks.length === 0 && narrator.repeats.add(heading.span, reason) === 1) remarks.push(reason);
      narrator.conclude(frame, () => `→ ${show(result)}${remarks.length > 0 ? `: ${remarks.join('; ')}` : ''}`);
    },
  };

  return {
    ...Object.fromEntries(CONVERSIONS.map((op) => [op, conversion])),
    OrdinaryToPrimitive: {
      bind(frame, name, value) {
        if (name === 'name') frame.state = [...((frame.state as unknown[]) ?? []), { name: value }];
        if (name === 'result') (frame.state as { isCalled?: true }[]).at(-1)!.isCalled = true;
      },
      exit(frame) {
        const [first, second] = (frame.state ?? []) as { name: string; isCalled?: true }[];
        if (first === undefined) return;
        const failure = first.isCalled ? `${first.name}() gives an object` : `there is no ${first.name}()`;
        remark(frame, second ? `${failure}, so ${second.name}() is tried` : `by ${first.name}()`);
      },
    },
    CanonicalNumericIndexString: { enter: (frame) => void (frame.isQuietInside = true) },
  };
}
