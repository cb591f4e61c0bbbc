/** Reading dates. The spec asks for its own three formats, and leaves every other string to the implementation. */

import { hostLatitude } from '../../spec/index.ts';
import { MakeDate, MakeDay, MakeTime, MS_PER_MINUTE, TimeClip } from './calendar.ts';
import { MONTH_NAMES } from './conversions.ts';
import { millisecondsOf, readInformalDate } from './parse-informal.ts';
import { NS_PER_MILLISECOND, ParseTimeZoneOffsetString, UTC } from './time-zone.ts';

/** A date as it is written. The month counts from 1. */
export interface DateFields {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes east of Greenwich; undefined for local time. */
  offset: number | undefined;
}

/** The Date Time String Format. As in Node, letters have either case, a fraction any length, and a zone may lack its colon. */
const ISO_FORMAT =
  /^(?<year>\d{4}|[+-]\d{6})(?:-(?<month>\d\d)(?:-(?<day>\d\d))?)?(?:T(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?(?<zone>Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?)?$/i;

const EXACT_ISO_FORMAT = /^(\d{4}|[+-]\d{6})(-\d\d){0,2}(T\d\d:\d\d(:\d\d(\.\d{3})?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** What toString and toUTCString give. Their years mean what they say, even if they are small or negative. */
const OWN_FORMATS = [
  /^[A-Z][a-z]{2} (?<month>[A-Z][a-z]{2}) (?<day>\d\d) (?<year>-?\d{4,6}) (?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d) GMT(?<zone>[+-](?:[01]\d|2[0-3])[0-5]\d)(?: \(.*\))?$/,
  /^[A-Z][a-z]{2}, (?<day>\d\d) (?<month>[A-Z][a-z]{2}) (?<year>-?\d{4,6}) (?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d) (?<zone>GMT)$/,
];

type Groups = Partial<Record<string, string>>;

/** The time value that a string spells, or NaN. */
export function parseDate(string: string): number {
  const timeValue = readDate(string);
  const latitude = hostLatitude();
  return latitude === undefined || isSpecified(string, timeValue) ? timeValue : latitude.date(timeValue);
}

/** Whether the string is in one of the spec's formats, to the letter, and names a day that exists. */
function isSpecified(string: string, timeValue: number): boolean {
  if (!EXACT_ISO_FORMAT.test(string)) return !Number.isNaN(timeValue) && readOwnFormat(string) !== undefined;
  const { year, month, day } = readISOFormat(string) ?? { year: 0, month: 1, day: 1 };
  return Number.isNaN(timeValue) || MakeDay(year, month - 1, day) < MakeDay(year, month, 1);
}

function readDate(string: string): number {
  const fields = readISOFormat(string) ?? readOwnFormat(string) ?? readInformalDate(string);
  if (fields === undefined || !inBounds(fields)) return NaN;
  const { year, month, day, hour, minute, second, millisecond, offset } = fields;
  const time = MakeDate(MakeDay(year, month - 1, day), MakeTime(hour, minute, second, millisecond));
  return TimeClip(offset === undefined ? UTC(time) : time - offset * MS_PER_MINUTE);
}

function readISOFormat(string: string): DateFields | undefined {
  const groups: Groups | undefined = ISO_FORMAT.exec(string)?.groups;
  if (groups === undefined) return undefined;
  const fields = fieldsOf(groups, Number(groups.month ?? 1));
  if (Object.is(fields.year, -0)) fields.year = NaN;
  // A date alone is in UTC; a date and time is local.
  if (groups.hour === undefined) fields.offset = 0;
  return fields;
}

function readOwnFormat(string: string): DateFields | undefined {
  const groups = (OWN_FORMATS[0].exec(string) ?? OWN_FORMATS[1].exec(string))?.groups;
  return groups && fieldsOf(groups, MONTH_NAMES.indexOf(groups.month) + 1);
}

function fieldsOf({ year, day, hour, minute, second, fraction, zone }: Groups, month: number): DateFields {
  return {
    year: Number(year),
    month,
    day: Number(day ?? 1),
    hour: Number(hour ?? 0),
    minute: Number(minute ?? 0),
    second: Number(second ?? 0),
    millisecond: millisecondsOf(fraction),
    offset: zone === undefined ? undefined : offsetOf(zone),
  };
}

function offsetOf(zone: string): number {
  return /^[+-]/.test(zone) ? ParseTimeZoneOffsetString(zone) / (MS_PER_MINUTE * NS_PER_MILLISECOND) : 0;
}

/** Any month may have a 31st, which runs on into the next. 24:00 is the end of the day. */
function inBounds({ month, day, hour, minute, second, millisecond }: DateFields): boolean {
  if (month < 1 || month > 12 || day < 1 || day > 31) return false;
  return hour === 24 ? minute + second + millisecond === 0 : hour < 24 && minute < 60 && second < 60;
}
