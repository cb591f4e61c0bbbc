/** All that is borrowed from the host's Date: the clock, and the identifier and offset of its time zone. */

import { agent, clamp } from '../../spec/index.ts';
import { MAX_TIME_VALUE, modulo, MS_PER_SECOND } from './calendar.ts';

let zoneIdentifier: string | undefined;

export function currentTime(): number {
  return agent.host.reading('date', Date.now());
}

export function hostZoneIdentifier(): string {
  return (zoneIdentifier ??= new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC');
}

function hostDate(tv: number): Date {
  return new Date(clamp(tv, -MAX_TIME_VALUE, MAX_TIME_VALUE));
}

/** In milliseconds east of Greenwich. It is read off the wall clock, since getTimezoneOffset drops the seconds. */
export function hostZoneOffset(tv: number): number {
  const date = hostDate(tv);
  const days = modulo(date.getDay() - date.getUTCDay() + 3, 7) - 3;
  const hours = days * 24 + date.getHours() - date.getUTCHours();
  const minutes = hours * 60 + date.getMinutes() - date.getUTCMinutes();
  return (minutes * 60 + date.getSeconds() - date.getUTCSeconds()) * MS_PER_SECOND;
}
