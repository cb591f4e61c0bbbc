/** Departures from the rules on ranges, calls and `@covers` that are on file with a reason. */
import type { Problem } from '../annotations/annotations.ts';

export const EXCEPTIONS_FOLDER = 'tools/check-steps/exceptions';

/** Each has a file in that folder. `other` is for what is not under `src/` and one of the other names. */
export const AREAS = ['spec', 'evaluator', 'builtins', 'other'] as const;
export type Area = (typeof AREAS)[number];

/** In each area, reasons by the key of a departure. */
export type Exceptions = Readonly<Partial<Record<Area, Readonly<Record<string, string>>>>>;

export interface Departure extends Problem {
  readonly key: string;
}

export const areaOf = (path: string): Area => AREAS.find((area) => path.startsWith(`src/${area}/`)) ?? 'other';
export const exceptionsFile = (area: Area): string => `${EXCEPTIONS_FOLDER}/${area}.json`;

export function unexcused(departures: readonly Departure[], exceptions: Exceptions): Problem[] {
  return departures
    .filter(({ path, key }) => exceptions[areaOf(path)]?.[key] === undefined)
    .map(({ path, line, message, key }) => ({ path, line, message: `${message} ["${key}"]` }));
}

/** An exception can be called stale only in the `wholeAreas`, of which every file was checked. */
export function faultyExceptions(
  departures: readonly Departure[],
  exceptions: Exceptions,
  wholeAreas: readonly Area[],
): string[] {
  return AREAS.flatMap((area) => {
    const used = new Set(departures.filter(({ path }) => areaOf(path) === area).map(({ key }) => key));
    return Object.entries(exceptions[area] ?? {}).flatMap(([key, reason]) => {
      if (typeof reason !== 'string' || reason.trim() === '') return `${exceptionsFile(area)}: "${key}" has no reason`;
      return wholeAreas.includes(area) && !used.has(key) ? `${exceptionsFile(area)}: "${key}" excuses nothing` : [];
    });
  });
}
