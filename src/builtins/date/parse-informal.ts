/** The dates that programs expect an engine to read, though no standard says so: 'March 7, 2021 4:05 PM EST', '3/7/21'. */

import { codePointsWithProperty } from '../../spec/index.ts';
import { MONTH_NAMES } from './conversions.ts';
import type { DateFields } from './parse.ts';

const ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    edt: -4,
    est: -5,
    cdt: -5,
    cst: -6,
    mdt: -6,
    mst: -7,
    pdt: -7,
    pst: -8,
  }),
);
/** The year of a date that names none, as in Node. */
const DEFAULT_YEAR = 2001;

const TOKEN =
  /(?<hour>\d+):(?<minute>\d+)(?::(?<second>\d+)(?:\.(?<fraction>\d+))?)?|(?<digits>\d+)|(?<word>[A-Za-z]+)|\([^)]*\)?|[^]/uy;
const OFFSET = /(?<sign>[+-])(?:(?<hours>\d{1,2}):(?<minutes>\d\d)|(?<digits>\d{1,4}))(?!\d)/y;

/** The whole milliseconds in the digits that follow a second's decimal point. */
export function millisecondsOf(fraction = ''): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0'));
}

/** What has been read so far. */
interface Parts {
  numbers: number[];
  namedMonth?: number;
  time?: Pick<DateFields, 'hour' | 'minute' | 'second' | 'millisecond'>;
  offset?: number;
}

/** Puts an x, which no known word has, for each letter outside ASCII. */
function withAsciiLetters(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (char) =>
    codePointsWithProperty('General_Category', 'Letter').has(char.codePointAt(0) as number) ? 'x' : char,
  );
}

export function readInformalDate(text: string): DateFields | undefined {
  const string = withAsciiLetters(text);
  const parts: Parts = { numbers: [] };
  for (let position = 0; position < string.length;) {
    // A sign starts an offset only after a time or GMT. Elsewhere it separates the parts of the date.
    const offset = parts.time !== undefined || parts.offset === 0 ? matchAt(OFFSET, string, position) : null;
    const match = offset ?? (matchAt(TOKEN, string, position) as RegExpExecArray);
    if (offset !== null) parts.offset = offsetMinutes(match.groups ?? {});
    else if (!addToken(parts, match.groups ?? {})) return undefined;
    position += match[0].length;
  }
  const date = calendarDate(parts);
  return date && { ...date, hour: 0, minute: 0, second: 0, millisecond: 0, ...parts.time, offset: parts.offset };
}

function matchAt(pattern: RegExp, string: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(string);
}

/** Reads +5, +0530 and +05:30. */
function offsetMinutes({ sign, hours, minutes, digits }: Partial<Record<string, string>>): number {
  if (digits !== undefined)
    [hours, minutes] = digits.length <= 2 ? [digits, '0'] : [digits.slice(0, -2), digits.slice(-2)];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Whether the token fits with the parts before it. Punctuation, and remarks in parentheses, always do. */
function addToken(
  parts: Parts,
  { hour, minute, second, fraction, digits, word }: Partial<Record<string, string>>,
): boolean {
  if (word !== undefined) return addWord(parts, word.toLowerCase());
  if (digits !== undefined) return parts.numbers.push(Number(digits)) <= 3;
  if (hour === undefined) return true;
  if (parts.time !== undefined) return false;
  parts.time = {
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second ?? 0),
    millisecond: millisecondsOf(fraction),
  };
  return true;
}

function addWord(parts: Parts, word: string): boolean {
  const month = MONTH_NAMES.findIndex((name) => word.startsWith(name.toLowerCase())) + 1;
  const zoneHours = ZONE_HOURS.get(word);
  const hasBegun = parts.numbers.length > 0 || parts.time !== undefined;
  if (month > 0) {
    parts.namedMonth = month;
  } else if (parts.time !== undefined && (word === 'am' || word === 'pm')) {
    if (parts.time.hour > 12) return false;
    parts.time.hour = (parts.time.hour % 12) + (word === 'pm' ? 12 : 0);
  } else if (hasBegun) {
    if (zoneHours === undefined) return false;
    parts.offset = zoneHours * 60;
  }
  // Any other word before the first number, such as a weekday, says nothing.
  return true;
}

/** The year comes first if the first number cannot be a day. Otherwise the order is the American one. */
function calendarDate({ numbers, namedMonth }: Parts): Pick<DateFields, 'year' | 'month' | 'day'> | undefined {
  if (numbers.length === 0) return undefined;
  const yearFirst = numbers[0] < 1 || numbers[0] > 31;
  const rest = yearFirst ? numbers.slice(1) : [...numbers];
  const month = namedMonth ?? rest.shift() ?? 1;
  const day = rest.shift() ?? 1;
  const year = yearFirst ? numbers[0] : (rest.shift() ?? DEFAULT_YEAR);
  return { year: year < 100 ? year + (year < 50 ? 2000 : 1900) : year, month, day };
}
