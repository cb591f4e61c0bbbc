import { ObjectValue } from '../../spec/index.ts';

/** An object with [[DateValue]]. */
export class DateObject extends ObjectValue {
  dateValue = NaN;
}
