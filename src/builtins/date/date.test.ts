import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { MAX_TIME_VALUE } from './calendar.ts';
import { formatISO, ToDateString } from './conversions.ts';
import { parseDate } from './parse.ts';
import { LocalTime, ParseTimeZoneOffsetString, UTC } from './time-zone.ts';

beforeAll(() => void vi.stubEnv('TZ', 'America/New_York'));
afterAll(() => void vi.unstubAllEnvs());

const timeValues = fc.integer({ min: -MAX_TIME_VALUE, max: MAX_TIME_VALUE });
const utc = (iso: string) => Date.parse(`${iso}Z`);

describe('the calendar', () => {
  test('agrees with the host over all time values, and reads back what it writes', () => {
    const property = fc.property(timeValues, (tv) => {
      expect(formatISO(tv)).toBe(new Date(tv).toISOString());
      expect(ToDateString(tv).replace(/ -0+/, ' -')).toBe(new Date(tv).toString().replace(/ -0+/, ' -'));
      expect(parseDate(formatISO(tv))).toBe(tv);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('local time', () => {
  test.each([
    ['a time that is skipped', '2021-03-14T02:30', '2021-03-14T07:30'],
    ['the first time after the skip', '2021-03-14T03:00', '2021-03-14T07:00'],
    ['a time that comes twice', '2021-11-07T01:30', '2021-11-07T05:30'],
    ['the first time after the repeat', '2021-11-07T02:00', '2021-11-07T07:00'],
  ])('%s', (_name, local, expected) => expect(UTC(utc(local))).toBe(utc(expected)));

  test('keeps the seconds of local mean time', () => {
    expect(LocalTime(utc('1800-01-01T00:00'))).toBe(utc('1799-12-31T19:03:58'));
  });

  test.each([
    ['+05', 5 * 3600e9],
    ['-0530', -5.5 * 3600e9],
    ['+00:00:01.5', 1.5e9],
  ])('the offset %s', (offset, nanoseconds) => expect(ParseTimeZoneOffsetString(offset)).toBe(nanoseconds));
});

describe('parseDate', () => {
  test.each([
    ['2021', '2021-01-01T00:00'],
    ['2021-03-07', '2021-03-07T00:00'],
    ['2021-03-07T16:05', '2021-03-07T21:05'],
    ['2021-03-07T24:00Z', '2021-03-08T00:00'],
    ['2021-03-07t16:05:09.123456+0530', '2021-03-07T10:35:09.123'],
    ['2021-02-31', '2021-03-03T00:00'],
    ['2021-03-07 16:05:09.5', '2021-03-07T21:05:09.500'],
    ['2021-03-07 16:05:09 +01:00', '2021-03-07T15:05:09'],
    ['2021-3-7', '2021-03-07T05:00'],
    ['2021/03/07', '2021-03-07T05:00'],
    ['3/7/21', '2021-03-07T05:00'],
    ['3/7/1999, 12:05:00 AM', '1999-03-07T05:05'],
    ['March 7, 2021 4:05 PM PST', '2021-03-08T00:05'],
    ['Sunday, 07-Mar-21 16:05:09 GMT', '2021-03-07T16:05:09'],
    ['Sun Mar  7 16:05:09 2021', '2021-03-07T21:05:09'],
    ['7 Mar 2021 16:05 -0800 (a remark)', '2021-03-08T00:05'],
    ['Mar 7 2021 UTC+2', '2021-03-06T22:00'],
    ['Mar 2021', '2021-03-01T05:00'],
    ['Sun Mar 07 2021 16:05:09 GMT+0100 (Central European Standard Time)', '2021-03-07T15:05:09'],
  ])('reads %j as Node does', (string, expected) => {
    expect([parseDate(string), Date.parse(string)]).toEqual([utc(expected), utc(expected)]);
  });

  test.each([
    ['Sat, 01 Jan 0050 00:00:00 GMT', '0050-01-01T00:00'],
    ['Fri Jan 01 -0001 00:00:00 GMT+0000', '-000001-01-01T00:00'],
  ])('takes the year of %j as written', (string, expected) => expect(parseDate(string)).toBe(utc(expected)));

  test.each([
    '',
    'soon',
    'March',
    '16:05',
    '2021-13-01',
    '2021-03-32',
    '2021-03-07T24:01',
    '2021-03-07T16:60',
    '2021-03-07T',
    '-000000-01-01T00:00:00Z',
    '+275760-09-13T00:00:00.001Z',
    '13/7/2021',
    'March 7th, 2021',
    'March 7, 2021 13:00 PM',
    '1615133109000',
  ])('refuses %j', (string) => expect(parseDate(string)).toBeNaN());
});
