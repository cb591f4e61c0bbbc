import {
  type Arguments,
  type Constructor,
  type IntrinsicTable,
  OrdinaryCreateFromConstructor,
  ToNumber,
  ToPrimitive,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { builtinConstructor, builtinFunction, builtinObject, link, method } from '../define.ts';
import { MakeDate, MakeDay, MakeFullYear, MakeTime, TimeClip } from './calendar.ts';
import { Date_prototype_toUTCString, dateConversions, ToDateString } from './conversions.ts';
import { DateObject, optionalNumber } from './date-object.ts';
import { dateGetters } from './getters.ts';
import { currentTime } from './host-time.ts';
import { localDateSetters } from './local-setters.ts';
import { parseDate } from './parse.ts';
import { UTC } from './time-zone.ts';
import { utcDateSetters } from './utc-setters.ts';

/** @spec sec-date */
function Date_constructor(values: Arguments, _thisValue: Value, newTarget: Constructor | undefined): Value {
  // 1. called as a function, it ignores its arguments
  if (newTarget === undefined) {
    // 1.a.
    const now = currentTime();
    // 1.b.
    return ToDateString(now);
  }
  // 2.
  const numberOfArgs = values.length;
  let dv;
  // 3.
  if (numberOfArgs === 0) {
    // 3.a.
    dv = currentTime();
  }
  // 4.
  else if (numberOfArgs === 1) {
    // 4.a.
    const value = values[0];
    let tv;
    // 4.b.
    if (value instanceof DateObject) {
      // 4.b.i.
      tv = value.dateValue;
    } else {
      // 4.c.
      // 4.c.i.
      const v = ToPrimitive(value);
      // 4.c.ii.
      if (typeof v === 'string') {
        // 4.c.ii.1-2.
        tv = parseDate(v);
      } else {
        // 4.c.iii.
        // 4.c.iii.1.
        tv = ToNumber(v);
      }
    }
    // 4.d.
    dv = TimeClip(tv);
  } else {
    // 5.
    // 5.a-b.
    const y = ToNumber(values[0]);
    // 5.c.
    const m = ToNumber(values[1]);
    // 5.d.
    const dt = optionalNumber(values, 2, 1);
    // 5.e.
    const h = optionalNumber(values, 3, 0);
    // 5.f.
    const min = optionalNumber(values, 4, 0);
    // 5.g.
    const s = optionalNumber(values, 5, 0);
    // 5.h.
    const milli = optionalNumber(values, 6, 0);
    // 5.i.
    const yr = MakeFullYear(y);
    // 5.j.
    const finalDate = MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli));
    // 5.k. the fields are in local time
    dv = TimeClip(UTC(finalDate));
  }
  // 6.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Date.prototype%', DateObject);
  // 7.
  obj.dateValue = dv;
  // 8.
  return obj;
}

function Date_parse([string]: Arguments): Value {
  return parseDate(ToString(string));
}

/** @spec sec-date.utc */
function Date_UTC(args: Arguments): Value {
  // 1.
  const y = ToNumber(args[0]);
  // 2.
  const m = optionalNumber(args, 1, 0);
  // 3.
  const dt = optionalNumber(args, 2, 1);
  // 4.
  const h = optionalNumber(args, 3, 0);
  // 5.
  const min = optionalNumber(args, 4, 0);
  // 6.
  const s = optionalNumber(args, 5, 0);
  // 7.
  const milli = optionalNumber(args, 6, 0);
  // 8.
  const yr = MakeFullYear(y);
  // 9.
  return TimeClip(MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli)));
}

export const dateIntrinsics: IntrinsicTable = {
  '%Date%': builtinConstructor('Date', 7, Date_constructor, {
    members: () => [method('now', 0, currentTime), method('parse', 1, Date_parse), method('UTC', 7, Date_UTC)],
  }),
  '%Date.prototype.toUTCString%': builtinFunction('toUTCString', 0, Date_prototype_toUTCString),
  '%Date.prototype%': builtinObject({
    members: () => [
      link('constructor', '%Date%'),
      ...dateGetters(),
      ...localDateSetters(),
      ...utcDateSetters(),
      ...dateConversions(),
    ],
  }),
};
