import { type Arguments, ObjectValue, ToNumber } from '../../spec/index.ts';

/** An object with [[DateValue]]. */
export class DateObject extends ObjectValue {
  dateValue = NaN;
}
/** The argument at that index as a Number, or `absent` if it was not passed. An undefined that was passed gives NaN. */
export function optionalNumber<Absent>(args: Arguments, index: number, absent: Absent): number | Absent {
  return index < args.length ? ToNumber(args[index]) : absent;
}
