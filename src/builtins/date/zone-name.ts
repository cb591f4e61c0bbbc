/** The English name of the host's time zone, whatever the machine's locale. */

import { MakeDate, MakeDay, WeekDay, YearFromTime } from './calendar.ts';
import { hostZoneOffset } from './host-time.ts';

/** The years whose daylight saving time is looked up. Any other is taken for the last of these with its calendar. */
const FIRST_NAMED_YEAR = 1970;
const LAST_NAMED_YEAR = 2037;
/** A zone's standard time has the name that it had in this year. */
const NAMING_YEAR = 2025;

let zoneNameFormat: Intl.DateTimeFormat | undefined;
let standardName: string | undefined;

/** Such as 'Central European Summer Time'. */
export function hostZoneName(tv: number): string | undefined {
  const instant = inNamedYear(tv);
  if (hostZoneOffset(instant) > hostZoneOffset(winterOf(YearFromTime(instant)))) return zoneNameAt(instant);
  return (standardName ??= zoneNameAt(winterOf(NAMING_YEAR)));
}

function zoneNameAt(tv: number): string | undefined {
  zoneNameFormat ??= new Intl.DateTimeFormat('en-US', { timeZoneName: 'long' });
  return zoneNameFormat.formatToParts(tv).find(({ type }) => type === 'timeZoneName')?.value;
}

function startOfMonth(year: number, month: number): number {
  return MakeDate(MakeDay(year, month, 1), 0);
}

/** January or July, whichever has the clocks further back. */
function winterOf(year: number): number {
  const [january, july] = [startOfMonth(year, 0), startOfMonth(year, 6)];
  return hostZoneOffset(july) < hostZoneOffset(january) ? july : january;
}

/** The same date, weekday and time, in a year that has rules for daylight saving time. */
function inNamedYear(tv: number): number {
  const year = YearFromTime(tv);
  if (year >= FIRST_NAMED_YEAR && year <= LAST_NAMED_YEAR) return tv;
  // Weekdays and leap years repeat every 400 years, and this keeps clear of the ends of time.
  const calendarOf = (of: number): number =>
    7 * WeekDay(startOfMonth(of % 400, 0)) + WeekDay(startOfMonth(of % 400, 2));
  let standIn = LAST_NAMED_YEAR;
  while (calendarOf(standIn) !== calendarOf(year)) standIn--;
  return startOfMonth(standIn, 0) + (tv - startOfMonth(year, 0));
}
