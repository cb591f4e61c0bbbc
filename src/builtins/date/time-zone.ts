import { assert } from '../../spec/index.ts';
import {
  DateFromTime,
  HourFromTime,
  MakeDate,
  MakeDay,
  MakeTime,
  MAX_TIME_VALUE,
  MillisecFromTime,
  MinFromTime,
  MonthFromTime,
  MS_PER_DAY,
  SecFromTime,
  YearFromTime,
} from './calendar.ts';
import { hostZoneIdentifier, hostZoneOffset } from './host-time.ts';

export const NS_PER_MILLISECOND = 1_000_000;

/** UTCOffset: a sign and hours, then perhaps minutes, seconds and a fraction, with colons throughout or not at all. */
const UTC_OFFSET = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d)(?:[.,](\d{1,9}))?)?)?$/;

function toEpochNanoseconds(tv: number): bigint {
  return BigInt(tv) * BigInt(NS_PER_MILLISECOND);
}

type WallClock = [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
];

/**
 * ECMA-262 only ever gives it 0 microseconds and nanoseconds, so those parameters are left out.
 * @spec sec-getutcepochnanoseconds
 */
function GetUTCEpochNanoseconds([year, month, day, hour, minute, second, millisecond]: WallClock): bigint {
  // 1.
  const date = MakeDay(year, month - 1, day);
  // 2.
  const time = MakeTime(hour, minute, second, millisecond);
  // 3-4.
  const ms = MakeDate(date, time);
  // 5.
  return toEpochNanoseconds(ms);
}

/**
 * The instants, earliest first, at which the host's zone shows that time. The spec gives steps only for UTC.
 * @covers sec-getnamedtimezoneepochnanoseconds
 */
function GetNamedTimeZoneEpochNanoseconds(wallClock: WallClock): bigint[] {
  const t = Number(GetUTCEpochNanoseconds(wallClock) / BigInt(NS_PER_MILLISECOND));
  const [before, after] = [hostZoneOffset(t - MS_PER_DAY), hostZoneOffset(t + MS_PER_DAY)];
  return (before === after ? [before] : [before, after])
    .filter((offset) => hostZoneOffset(t - offset) === offset)
    .map((offset) => toEpochNanoseconds(t - offset));
}

/**
 * The offset of the host's zone, which is the only one that ECMA-262 asks about. The spec gives steps only for UTC.
 * @covers sec-getnamedtimezoneoffsetnanoseconds
 */
function GetNamedTimeZoneOffsetNanoseconds(epochNanoseconds: bigint): number {
  return hostZoneOffset(Number(epochNanoseconds / BigInt(NS_PER_MILLISECOND))) * NS_PER_MILLISECOND;
}

/** @spec sec-systemtimezoneidentifier */
export function SystemTimeZoneIdentifier(): string {
  // 1-3.
  return hostZoneIdentifier();
}

/** @spec sec-localtime */
export function LocalTime(tv: number): number {
  // 1.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  // 2-3.
  const offsetNs = zoneOffsetNanoseconds(systemTimeZoneIdentifier, tv);
  // 4.
  const offsetMs = Math.trunc(offsetNs / NS_PER_MILLISECOND);
  // 5.
  return tv + offsetMs;
}

/** The offset at that instant of the system's zone, whether that is named or is itself an offset. */
export function zoneOffsetNanoseconds(systemTimeZoneIdentifier: string, tv: number): number {
  return IsTimeZoneOffsetString(systemTimeZoneIdentifier)
    ? ParseTimeZoneOffsetString(systemTimeZoneIdentifier)
    : GetNamedTimeZoneOffsetNanoseconds(toEpochNanoseconds(tv));
}

/** @spec sec-utc-t */
export function UTC(t: number): number {
  // 1.
  if (!Number.isFinite(t)) return NaN;
  // No offset brings such a time within range, and every caller clips the result.
  if (Math.abs(t) > MAX_TIME_VALUE + MS_PER_DAY) return t;
  // 2.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  let offsetNs;
  // 3.
  if (IsTimeZoneOffsetString(systemTimeZoneIdentifier)) {
    // 3.a.
    offsetNs = ParseTimeZoneOffsetString(systemTimeZoneIdentifier);
  } else {
    // 4.
    // 4.a-b.
    const possibleInstants = GetNamedTimeZoneEpochNanoseconds([
      YearFromTime(t),
      MonthFromTime(t) + 1,
      DateFromTime(t),
      HourFromTime(t),
      MinFromTime(t),
      SecFromTime(t),
      MillisecFromTime(t),
    ]);
    let disambiguatedInstant;
    // 4.c.
    if (possibleInstants.length > 0) {
      // 4.c.i. of a time that comes twice, the first
      disambiguatedInstant = possibleInstants[0];
    } else {
      // 4.d-d. the clocks skipped this time; an instant before they did gives the offset
      disambiguatedInstant = toEpochNanoseconds(t - MS_PER_DAY);
    }
    // 4.e.
    offsetNs = GetNamedTimeZoneOffsetNanoseconds(disambiguatedInstant);
  }
  // 5.
  const offsetMs = Math.trunc(offsetNs / NS_PER_MILLISECOND);
  // 6.
  return t - offsetMs;
}

/** @spec sec-istimezoneoffsetstring */
function IsTimeZoneOffsetString(offsetString: string): boolean {
  // 1-3.
  return UTC_OFFSET.test(offsetString);
}

/** @spec sec-parsetimezoneoffsetstring */
export function ParseTimeZoneOffsetString(offsetString: string): number {
  // 1.
  const parseResult = UTC_OFFSET.exec(offsetString);
  // 2-3.
  assert(parseResult !== null);
  // 4-6.
  const sign = parseResult[1] === '-' ? -1 : 1;
  // 7-10.
  const hours = Number(parseResult[2]);
  // 11-12.
  const minutes = Number(parseResult[4] ?? 0);
  // 13-14.
  const seconds = Number(parseResult[5] ?? 0);
  // 15-16.
  const nanoseconds = Number((parseResult[6] ?? '').padEnd(9, '0'));
  // 17.
  return sign * (((hours * 60 + minutes) * 60 + seconds) * 1e9 + nanoseconds);
}
