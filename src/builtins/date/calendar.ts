/** Time values and the proleptic Gregorian calendar. */

import { ToIntegerOrInfinity } from '../../spec/index.ts';

export const MS_PER_SECOND = 1000;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;
export const MAX_TIME_VALUE = 8.64e15;

/** Beyond this year MakeDay finds no first of the month. Time values end near 275,000; the day may lead back there. */
const MAX_YEAR = 1_000_000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
const MEAN_DAYS_PER_YEAR = 365.2425;

/** The remainder that has the sign of the divisor, and is never -0. */
export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

/** Exact, whereas a quotient just below an integer may round up to it before it is floored. */
function floorDivide(dividend: number, divisor: number): number {
  return (dividend - modulo(dividend, divisor)) / divisor;
}

function leapDays(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
}

function daysBeforeMonth(month: number, inLeapYear: number): number {
  return DAYS_BEFORE_MONTH[month] + (month > 1 ? inLeapYear : 0);
}

/** @spec sec-day */
export function Day(tv: number): number {
  // 1.
  return floorDivide(tv, MS_PER_DAY);
}

/** @spec sec-timewithinday */
export function TimeWithinDay(tv: number): number {
  // 1.
  return modulo(tv, MS_PER_DAY);
}

/** @spec sec-dayfromyear */
function DayFromYear(y: number): number {
  // 1-2.
  const numberYears1 = y - 1970;
  // 3.
  const numberYears4 = Math.floor((y - 1969) / 4);
  // 4.
  const numberYears100 = Math.floor((y - 1901) / 100);
  // 5.
  const numberYears400 = Math.floor((y - 1601) / 400);
  // 6.
  return 365 * numberYears1 + numberYears4 - numberYears100 + numberYears400;
}

/** @spec sec-timefromyear */
function TimeFromYear(y: number): number {
  // 1.
  return MS_PER_DAY * DayFromYear(y);
}

/** @spec sec-yearfromtime */
export function YearFromTime(tv: number): number {
  // 1. the mean length of a year leaves two candidates
  const nearest = 1970 + Math.round(tv / (MS_PER_DAY * MEAN_DAYS_PER_YEAR));
  return TimeFromYear(nearest) <= tv ? nearest : nearest - 1;
}

/** @spec sec-daywithinyear */
function DayWithinYear(tv: number): number {
  // 1.
  return Day(tv) - DayFromYear(YearFromTime(tv));
}

/** @spec sec-inleapyear */
function InLeapYear(tv: number): number {
  // 1.
  const y = YearFromTime(tv);
  // 2-5.
  return leapDays(y);
}

/** @spec sec-monthfromtime */
export function MonthFromTime(tv: number): number {
  // 1.
  const inLeapYear = InLeapYear(tv);
  // 2.
  const dayWithinYear = DayWithinYear(tv);
  // 3-15. January is 0
  let month = 11;
  while (dayWithinYear < daysBeforeMonth(month, inLeapYear)) month--;
  return month;
}

/** @spec sec-datefromtime */
export function DateFromTime(tv: number): number {
  // 1.
  const inLeapYear = InLeapYear(tv);
  // 2.
  const dayWithinYear = DayWithinYear(tv);
  // 3.
  const month = MonthFromTime(tv);
  // 4-16.
  return dayWithinYear - daysBeforeMonth(month, inLeapYear) + 1;
}

/** @spec sec-weekday */
export function WeekDay(tv: number): number {
  // 1. Sunday is 0, and the epoch fell on a Thursday
  return modulo(Day(tv) + 4, 7);
}

/** @spec sec-hourfromtime */
export function HourFromTime(tv: number): number {
  // 1.
  return modulo(floorDivide(tv, MS_PER_HOUR), 24);
}

/** @spec sec-minfromtime */
export function MinFromTime(tv: number): number {
  // 1.
  return modulo(floorDivide(tv, MS_PER_MINUTE), 60);
}

/** @spec sec-secfromtime */
export function SecFromTime(tv: number): number {
  // 1.
  return modulo(floorDivide(tv, MS_PER_SECOND), 60);
}

/** @spec sec-millisecfromtime */
export function MillisecFromTime(tv: number): number {
  // 1.
  return modulo(tv, MS_PER_SECOND);
}

/** @spec sec-maketime */
export function MakeTime(hour: number, min: number, sec: number, ms: number): number {
  // 1.
  if (![hour, min, sec, ms].every(Number.isFinite)) return NaN;
  // 2.
  const h = ToIntegerOrInfinity(hour);
  // 3.
  const m = ToIntegerOrInfinity(min);
  // 4.
  const s = ToIntegerOrInfinity(sec);
  // 5.
  const milli = ToIntegerOrInfinity(ms);
  // 6. in floating point, from left to right
  return h * MS_PER_HOUR + m * MS_PER_MINUTE + s * MS_PER_SECOND + milli;
}

/** @spec sec-makeday */
export function MakeDay(year: number, month: number, date: number): number {
  // 1.
  if (![year, month, date].every(Number.isFinite)) return NaN;
  // 2.
  const y = ToIntegerOrInfinity(year);
  // 3.
  const m = ToIntegerOrInfinity(month);
  // 4.
  const dt = ToIntegerOrInfinity(date);
  // 5. surplus months carry into the year
  const ym = y + floorDivide(m, 12);
  // 6.
  if (!Number.isFinite(ym)) return NaN;
  // 7.
  const mn = modulo(m, 12);
  // 8.
  if (Math.abs(ym) > MAX_YEAR) return NaN;
  const firstOfMonth = DayFromYear(ym) + daysBeforeMonth(mn, leapDays(ym));
  // 9. surplus days run on into the months that follow
  return firstOfMonth + dt - 1;
}

/** @spec sec-makedate */
export function MakeDate(day: number, time: number): number {
  // 1.
  if (!Number.isFinite(day) || !Number.isFinite(time)) return NaN;
  // 2.
  const tv = day * MS_PER_DAY + time;
  // 3.
  if (!Number.isFinite(tv)) return NaN;
  // 4.
  return tv;
}

/** @spec sec-makefullyear */
export function MakeFullYear(year: number): number {
  // 1.
  if (!Number.isFinite(year)) return NaN;
  // 2.
  const truncated = ToIntegerOrInfinity(year);
  // 3. two digits mean the twentieth century
  if (truncated >= 0 && truncated <= 99) return 1900 + truncated;
  // 4.
  return truncated;
}

/** @spec sec-timeclip */
export function TimeClip(time: number): number {
  // 1.
  if (!Number.isFinite(time)) return NaN;
  // 2. a hundred million days either side of the epoch
  if (Math.abs(time) > MAX_TIME_VALUE) return NaN;
  // 3.
  return ToIntegerOrInfinity(time);
}
