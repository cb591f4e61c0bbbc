import { type Arguments, RequireInternalSlot, ToNumber, type Value } from '../../spec/index.ts';
import { type Member, method } from '../define.ts';
import {
  DateFromTime,
  Day,
  HourFromTime,
  MakeDate,
  MakeDay,
  MakeTime,
  MillisecFromTime,
  MinFromTime,
  MonthFromTime,
  SecFromTime,
  TimeClip,
  TimeWithinDay,
  YearFromTime,
} from './calendar.ts';
import { DateObject, optionalNumber } from './date-object.ts';

/** @spec sec-date.prototype.setutcdate */
function Date_prototype_setUTCDate([date]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  const dt = ToNumber(date);
  // 5.
  if (Number.isNaN(tv)) return NaN;
  // 6.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 7.
  const v = TimeClip(newDate);
  // 8.
  dateObj.dateValue = v;
  // 9.
  return v;
}

/** @spec sec-date.prototype.setutcfullyear */
function Date_prototype_setUTCFullYear(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  let tv = dateObj.dateValue;
  // 4. an invalid date starts afresh
  if (Number.isNaN(tv)) tv = 0;
  // 5.
  const y = ToNumber(args[0]);
  // 6.
  const m = optionalNumber(args, 1, undefined) ?? MonthFromTime(tv);
  // 7.
  const dt = optionalNumber(args, 2, undefined) ?? DateFromTime(tv);
  // 8.
  const newDate = MakeDate(MakeDay(y, m, dt), TimeWithinDay(tv));
  // 9.
  const v = TimeClip(newDate);
  // 10.
  dateObj.dateValue = v;
  // 11.
  return v;
}

/** @spec sec-date.prototype.setutchours */
function Date_prototype_setUTCHours(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  const h = ToNumber(args[0]);
  // 5.
  let m = optionalNumber(args, 1, undefined);
  // 6.
  let s = optionalNumber(args, 2, undefined);
  // 7.
  let milli = optionalNumber(args, 3, undefined);
  // 8.
  if (Number.isNaN(tv)) return NaN;
  // 9.
  m ??= MinFromTime(tv);
  // 10.
  s ??= SecFromTime(tv);
  // 11.
  milli ??= MillisecFromTime(tv);
  // 12.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 13.
  const v = TimeClip(date);
  // 14.
  dateObj.dateValue = v;
  // 15.
  return v;
}

/** @spec sec-date.prototype.setutcmilliseconds */
function Date_prototype_setUTCMilliseconds([ms]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  ms = ToNumber(ms);
  // 5.
  if (Number.isNaN(tv)) return NaN;
  // 6.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), ms);
  // 7.
  const v = TimeClip(MakeDate(Day(tv), time));
  // 8.
  dateObj.dateValue = v;
  // 9.
  return v;
}

/** @spec sec-date.prototype.setutcminutes */
function Date_prototype_setUTCMinutes(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  const m = ToNumber(args[0]);
  // 5.
  let s = optionalNumber(args, 1, undefined);
  // 6.
  let milli = optionalNumber(args, 2, undefined);
  // 7.
  if (Number.isNaN(tv)) return NaN;
  // 8.
  s ??= SecFromTime(tv);
  // 9.
  milli ??= MillisecFromTime(tv);
  // 10.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 11.
  const v = TimeClip(date);
  // 12.
  dateObj.dateValue = v;
  // 13.
  return v;
}

/** @spec sec-date.prototype.setutcmonth */
function Date_prototype_setUTCMonth(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  const m = ToNumber(args[0]);
  // 5.
  let dt = optionalNumber(args, 1, undefined);
  // 6.
  if (Number.isNaN(tv)) return NaN;
  // 7. a day that the new month lacks runs on into the next
  dt ??= DateFromTime(tv);
  // 8.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 9.
  const v = TimeClip(newDate);
  // 10.
  dateObj.dateValue = v;
  // 11.
  return v;
}

/** @spec sec-date.prototype.setutcseconds */
function Date_prototype_setUTCSeconds(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  const tv = dateObj.dateValue;
  // 4.
  const s = ToNumber(args[0]);
  // 5.
  let milli = optionalNumber(args, 1, undefined);
  // 6.
  if (Number.isNaN(tv)) return NaN;
  // 7.
  milli ??= MillisecFromTime(tv);
  // 8.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 9.
  const v = TimeClip(date);
  // 10.
  dateObj.dateValue = v;
  // 11.
  return v;
}

/** @spec sec-date.prototype.settime */
function Date_prototype_setTime([time]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  const t = ToNumber(time);
  // 4.
  const v = TimeClip(t);
  // 5.
  dateObj.dateValue = v;
  // 6.
  return v;
}

export const utcDateSetters = (): Member[] => [
  method('setUTCDate', 1, Date_prototype_setUTCDate),
  method('setUTCFullYear', 3, Date_prototype_setUTCFullYear),
  method('setUTCHours', 4, Date_prototype_setUTCHours),
  method('setUTCMilliseconds', 1, Date_prototype_setUTCMilliseconds),
  method('setUTCMinutes', 3, Date_prototype_setUTCMinutes),
  method('setUTCMonth', 2, Date_prototype_setUTCMonth),
  method('setUTCSeconds', 2, Date_prototype_setUTCSeconds),
  method('setTime', 1, Date_prototype_setTime),
];
