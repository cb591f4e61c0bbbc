import { type Arguments, RequireInternalSlot, type Value } from '../../spec/index.ts';
import { type Member, method } from '../define.ts';
import {
  DateFromTime,
  HourFromTime,
  MillisecFromTime,
  MinFromTime,
  MonthFromTime,
  MS_PER_MINUTE,
  SecFromTime,
  WeekDay,
  YearFromTime,
} from './calendar.ts';
import { DateObject } from './date-object.ts';
import { LocalTime } from './time-zone.ts';

/** @spec sec-date.prototype.getdate */
function Date_prototype_getDate(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return DateFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.getday */
function Date_prototype_getDay(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return WeekDay(LocalTime(tv));
}

/** @spec sec-date.prototype.getfullyear */
function Date_prototype_getFullYear(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return YearFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.gethours */
function Date_prototype_getHours(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return HourFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.getmilliseconds */
function Date_prototype_getMilliseconds(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MillisecFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.getminutes */
function Date_prototype_getMinutes(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MinFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.getmonth */
function Date_prototype_getMonth(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MonthFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.getseconds */
function Date_prototype_getSeconds(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return SecFromTime(LocalTime(tv));
}

/** @spec sec-date.prototype.gettime */
function Date_prototype_getTime(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  return dateObj.dateValue;
}

/** @spec sec-date.prototype.gettimezoneoffset */
function Date_prototype_getTimezoneOffset(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5. positive west of Greenwich
  return (tv - LocalTime(tv)) / MS_PER_MINUTE;
}

/** @spec sec-date.prototype.getutcdate */
function Date_prototype_getUTCDate(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return DateFromTime(tv);
}

/** @spec sec-date.prototype.getutcday */
function Date_prototype_getUTCDay(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return WeekDay(tv);
}

/** @spec sec-date.prototype.getutcfullyear */
function Date_prototype_getUTCFullYear(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return YearFromTime(tv);
}

/** @spec sec-date.prototype.getutchours */
function Date_prototype_getUTCHours(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return HourFromTime(tv);
}

/** @spec sec-date.prototype.getutcmilliseconds */
function Date_prototype_getUTCMilliseconds(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MillisecFromTime(tv);
}

/** @spec sec-date.prototype.getutcminutes */
function Date_prototype_getUTCMinutes(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MinFromTime(tv);
}

/** @spec sec-date.prototype.getutcmonth */
function Date_prototype_getUTCMonth(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return MonthFromTime(tv);
}

/** @spec sec-date.prototype.getutcseconds */
function Date_prototype_getUTCSeconds(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return SecFromTime(tv);
}

/** @spec sec-date.prototype.getyear */
function Date_prototype_getYear(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const tv = dateObj.dateValue;
  // 4.
  if (Number.isNaN(tv)) return NaN;
  // 5.
  return YearFromTime(LocalTime(tv)) - 1900;
}

/** @spec sec-date.prototype.valueof */
function Date_prototype_valueOf(_args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  return dateObj.dateValue;
}

export const dateGetters = (): Member[] => [
  method('getDate', 0, Date_prototype_getDate),
  method('getDay', 0, Date_prototype_getDay),
  method('getFullYear', 0, Date_prototype_getFullYear),
  method('getHours', 0, Date_prototype_getHours),
  method('getMilliseconds', 0, Date_prototype_getMilliseconds),
  method('getMinutes', 0, Date_prototype_getMinutes),
  method('getMonth', 0, Date_prototype_getMonth),
  method('getSeconds', 0, Date_prototype_getSeconds),
  method('getTime', 0, Date_prototype_getTime),
  method('getTimezoneOffset', 0, Date_prototype_getTimezoneOffset),
  method('getUTCDate', 0, Date_prototype_getUTCDate),
  method('getUTCDay', 0, Date_prototype_getUTCDay),
  method('getUTCFullYear', 0, Date_prototype_getUTCFullYear),
  method('getUTCHours', 0, Date_prototype_getUTCHours),
  method('getUTCMilliseconds', 0, Date_prototype_getUTCMilliseconds),
  method('getUTCMinutes', 0, Date_prototype_getUTCMinutes),
  method('getUTCMonth', 0, Date_prototype_getUTCMonth),
  method('getUTCSeconds', 0, Date_prototype_getUTCSeconds),
  method('getYear', 0, Date_prototype_getYear),
  method('valueOf', 0, Date_prototype_valueOf),
];
