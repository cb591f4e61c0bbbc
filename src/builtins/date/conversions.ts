/** Dates as strings, and as other primitives. */

import {
  type Arguments,
  chosenText,
  describe,
  Invoke,
  OrdinaryToPrimitive,
  RequireInternalSlot,
  requireObject,
  Symbols,
  throwRangeError,
  throwTypeError,
  ToObject,
  ToPrimitive,
  type Value,
} from '../../spec/index.ts';
import { link, type Member, method, READ_ONLY } from '../define.ts';
import { ToZeroPaddedDecimalString } from '../string/padding.ts';
import {
  DateFromTime,
  HourFromTime,
  MillisecFromTime,
  MinFromTime,
  MonthFromTime,
  SecFromTime,
  WeekDay,
  YearFromTime,
} from './calendar.ts';
import { DateObject } from './date-object.ts';
import { LocalTime, NS_PER_MILLISECOND, SystemTimeZoneIdentifier, zoneOffsetNanoseconds } from './time-zone.ts';
import { hostZoneName } from './zone-name.ts';

const INVALID_DATE = 'Invalid Date';
const WEEKDAY_NAMES = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
export const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** @spec sec-date.prototype.todatestring */
function Date_prototype_toDateString(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return INVALID_DATE;
  // 5.
  const t = LocalTime(tv);
  // 6.
  return DateString(t);
}

/** @spec sec-date.prototype.toisostring */
function Date_prototype_toISOString(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) throwRangeError('an invalid date has no ISO form');
  // 5. TimeClip has made it whole
  // 6. six digits and a sign hold the year of any time value
  // 7.
  return formatISO(tv);
}

/** A finite time value in the Date Time String Format. */
export function formatISO(tv: number): string {
  const pad = ToZeroPaddedDecimalString;
  const y = YearFromTime(tv);
  const year = y >= 0 && y <= 9999 ? pad(y, 4) : (y < 0 ? '-' : '+') + pad(Math.abs(y), 6);
  const date = `${year}-${pad(MonthFromTime(tv) + 1, 2)}-${pad(DateFromTime(tv), 2)}`;
  const time = `${pad(HourFromTime(tv), 2)}:${pad(MinFromTime(tv), 2)}:${pad(SecFromTime(tv), 2)}`;
  return `${date}T${time}.${pad(MillisecFromTime(tv), 3)}Z`;
}

/** @spec sec-date.prototype.tojson */
function Date_prototype_toJSON(_args: Arguments, thisValue: Value): Value {
  // 1. any object will do
  const obj = ToObject(thisValue);
  // 2.
  const tv = ToPrimitive(obj, 'number');
  // 3.
  if (typeof tv === 'number' && !Number.isFinite(tv)) return null;
  // 4.
  return Invoke(obj, 'toISOString');
}

/** @spec sec-date.prototype.tostring */
function Date_prototype_toString(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  return ToDateString(tv);
}

/** @spec sec-timestring */
function TimeString(tv: number): string {
  // 1.
  const hour = ToZeroPaddedDecimalString(HourFromTime(tv), 2);
  // 2.
  const minute = ToZeroPaddedDecimalString(MinFromTime(tv), 2);
  // 3.
  const second = ToZeroPaddedDecimalString(SecFromTime(tv), 2);
  // 4.
  return `${hour}:${minute}:${second} GMT`;
}

/** @spec sec-datestring */
function DateString(tv: number): string {
  // 1.
  const weekday = WEEKDAY_NAMES[WeekDay(tv)];
  // 2.
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 3.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 4.
  const yv = YearFromTime(tv);
  // 5.
  const yearSign = yv >= 0 ? '' : '-';
  // 6.
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 7.
  return `${weekday} ${month} ${day} ${yearSign}${paddedYear}`;
}

/** @spec sec-timezoneestring */
function TimeZoneString(tv: number): string {
  // 1.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  // 2-3.
  const offsetNs = zoneOffsetNanoseconds(systemTimeZoneIdentifier, tv);
  // 4.
  const offset = Math.trunc(offsetNs / NS_PER_MILLISECOND);
  // 5-6.
  const offsetSign = offset >= 0 ? '+' : '-';
  const absOffset = Math.abs(offset);
  // 7.
  const offsetMin = ToZeroPaddedDecimalString(MinFromTime(absOffset), 2);
  // 8.
  const offsetHour = ToZeroPaddedDecimalString(HourFromTime(absOffset), 2);
  // 9. the name is the implementation's choice: here, the host's name in English
  const name = hostZoneName(tv);
  const tzName = chosenText('TimeZoneString', name === undefined ? '' : ` (${name})`);
  // 10.
  return offsetSign + offsetHour + offsetMin + tzName;
}

/** @spec sec-todatestring */
export function ToDateString(tv: number): string {
  // 1.
  if (Number.isNaN(tv)) return INVALID_DATE;
  // 2.
  const localTime = LocalTime(tv);
  // 3.
  return `${DateString(localTime)} ${TimeString(localTime)}${TimeZoneString(tv)}`;
}

/** @spec sec-date.prototype.totimestring */
function Date_prototype_toTimeString(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return INVALID_DATE;
  // 5.
  const localTime = LocalTime(tv);
  // 6.
  return TimeString(localTime) + TimeZoneString(tv);
}

/** @spec sec-date.prototype.toutcstring */
export function Date_prototype_toUTCString(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return INVALID_DATE;
  // 5.
  const weekday = WEEKDAY_NAMES[WeekDay(tv)];
  // 6.
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 7.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 8.
  const yv = YearFromTime(tv);
  // 9.
  const yearSign = yv >= 0 ? '' : '-';
  // 10.
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 11.
  return `${weekday}, ${day} ${month} ${yearSign}${paddedYear} ${TimeString(tv)}`;
}

/** @spec sec-date.prototype-%symbol.toprimitive% */
function Date_prototype_toPrimitive([hint]: Arguments, thisValue: Value): Value {
  // 1.
  const obj = thisValue;
  // 2.
  requireObject(obj, "the this of Date's Symbol.toPrimitive");
  let tryFirst: 'string' | 'number';
  // 3. unlike other objects, a Date prefers a string by default
  if (hint === 'string' || hint === 'default') {
    // 3.a.
    tryFirst = 'string';
  }
  // 4.
  else if (hint === 'number') {
    // 4.a.
    tryFirst = 'number';
  } else {
    // 5.
    // 5.a.
    throwTypeError(`the hint must be 'string', 'number' or 'default', not ${describe(hint)}`);
  }
  // 6.
  return OrdinaryToPrimitive(obj, tryFirst);
}

function localeMethod(name: string, format: (args: Arguments, thisValue: Value) => Value): Member {
  return method(name, 0, (args, thisValue) => chosenText(`Date.prototype.${name}`, format(args, thisValue) as string));
}

export const dateConversions = (): Member[] => [
  method('toDateString', 0, Date_prototype_toDateString),
  method('toISOString', 0, Date_prototype_toISOString),
  method('toJSON', 1, Date_prototype_toJSON),
  method('toString', 0, Date_prototype_toString),
  method('toTimeString', 0, Date_prototype_toTimeString),
  link('toUTCString', '%Date.prototype.toUTCString%'),
  link('toGMTString', '%Date.prototype.toUTCString%'),
  // Without ECMA-402 these three formats are the implementation's choice. This one has no locales.
  localeMethod('toLocaleDateString', Date_prototype_toDateString),
  localeMethod('toLocaleString', Date_prototype_toString),
  localeMethod('toLocaleTimeString', Date_prototype_toTimeString),
  method(Symbols.toPrimitive, 1, Date_prototype_toPrimitive, READ_ONLY),
];
