import { type Arguments, RequireInternalSlot, ToNumber, type Value } from '../../spec/index.ts';
import { type Member, method } from '../define.ts';
import {
  DateFromTime,
  Day,
  HourFromTime,
  MakeDate,
  MakeDay,
  MakeFullYear,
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
import { LocalTime, UTC } from './time-zone.ts';

/** @spec sec-date.prototype.setdate */
function Date_prototype_setDate([date]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
  // 4.
  const dt = ToNumber(date);
  // 5.
  if (Number.isNaN(tv)) return NaN;
  // 6.
  tv = LocalTime(tv);
  // 7.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 8.
  const u = TimeClip(UTC(newDate));
  // 9.
  dateObj.dateValue = u;
  // 10.
  return u;
}

/** @spec sec-date.prototype.setfullyear */
function Date_prototype_setFullYear(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  let tv = dateObj.dateValue;
  // 4.
  const y = ToNumber(args[0]);
  // 5. an invalid date starts afresh
  tv = Number.isNaN(tv) ? 0 : LocalTime(tv);
  // 6.
  const m = optionalNumber(args, 1, undefined) ?? MonthFromTime(tv);
  // 7.
  const dt = optionalNumber(args, 2, undefined) ?? DateFromTime(tv);
  // 8.
  const newDate = MakeDate(MakeDay(y, m, dt), TimeWithinDay(tv));
  // 9.
  const u = TimeClip(UTC(newDate));
  // 10.
  dateObj.dateValue = u;
  // 11.
  return u;
}

/** @spec sec-date.prototype.sethours */
function Date_prototype_setHours(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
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
  tv = LocalTime(tv);
  // 10.
  m ??= MinFromTime(tv);
  // 11.
  s ??= SecFromTime(tv);
  // 12.
  milli ??= MillisecFromTime(tv);
  // 13.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 14.
  const u = TimeClip(UTC(date));
  // 15.
  dateObj.dateValue = u;
  // 16.
  return u;
}

/** @spec sec-date.prototype.setmilliseconds */
function Date_prototype_setMilliseconds([ms]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
  // 4.
  ms = ToNumber(ms);
  // 5.
  if (Number.isNaN(tv)) return NaN;
  // 6.
  tv = LocalTime(tv);
  // 7.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), ms);
  // 8.
  const u = TimeClip(UTC(MakeDate(Day(tv), time)));
  // 9.
  dateObj.dateValue = u;
  // 10.
  return u;
}

/** @spec sec-date.prototype.setminutes */
function Date_prototype_setMinutes(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
  // 4.
  const m = ToNumber(args[0]);
  // 5.
  let s = optionalNumber(args, 1, undefined);
  // 6.
  let milli = optionalNumber(args, 2, undefined);
  // 7.
  if (Number.isNaN(tv)) return NaN;
  // 8.
  tv = LocalTime(tv);
  // 9.
  s ??= SecFromTime(tv);
  // 10.
  milli ??= MillisecFromTime(tv);
  // 11.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 12.
  const u = TimeClip(UTC(date));
  // 13.
  dateObj.dateValue = u;
  // 14.
  return u;
}

/** @spec sec-date.prototype.setmonth */
function Date_prototype_setMonth(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
  // 4.
  const m = ToNumber(args[0]);
  // 5.
  let dt = optionalNumber(args, 1, undefined);
  // 6.
  if (Number.isNaN(tv)) return NaN;
  // 7.
  tv = LocalTime(tv);
  // 8. a day that the new month lacks runs on into the next
  dt ??= DateFromTime(tv);
  // 9.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 10.
  const u = TimeClip(UTC(newDate));
  // 11.
  dateObj.dateValue = u;
  // 12.
  return u;
}

/** @spec sec-date.prototype.setseconds */
function Date_prototype_setSeconds(args: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3. read before the arguments are converted
  let tv = dateObj.dateValue;
  // 4.
  const s = ToNumber(args[0]);
  // 5.
  let milli = optionalNumber(args, 1, undefined);
  // 6.
  if (Number.isNaN(tv)) return NaN;
  // 7.
  tv = LocalTime(tv);
  // 8.
  milli ??= MillisecFromTime(tv);
  // 9.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 10.
  const u = TimeClip(UTC(date));
  // 11.
  dateObj.dateValue = u;
  // 12.
  return u;
}

/** @spec sec-date.prototype.setyear */
function Date_prototype_setYear([year]: Arguments, dateObj: Value): Value {
  // 1-2.
  RequireInternalSlot(dateObj, DateObject, 'a Date');
  // 3.
  let time = dateObj.dateValue;
  // 4.
  time = Number.isNaN(time) ? 0 : LocalTime(time);
  // 5.
  const fullYear = MakeFullYear(ToNumber(year));
  // 6.
  const day = MakeDay(fullYear, MonthFromTime(time), DateFromTime(time));
  // 7.
  const date = MakeDate(day, TimeWithinDay(time));
  // 8.
  const utcTimestamp = TimeClip(UTC(date));
  // 9.
  dateObj.dateValue = utcTimestamp;
  // 10.
  return utcTimestamp;
}

export const localDateSetters = (): Member[] => [
  method('setDate', 1, Date_prototype_setDate),
  method('setFullYear', 3, Date_prototype_setFullYear),
  method('setHours', 4, Date_prototype_setHours),
  method('setMilliseconds', 1, Date_prototype_setMilliseconds),
  method('setMinutes', 3, Date_prototype_setMinutes),
  method('setMonth', 2, Date_prototype_setMonth),
  method('setSeconds', 2, Date_prototype_setSeconds),
  method('setYear', 1, Date_prototype_setYear),
];
