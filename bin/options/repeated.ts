import type { Argv } from 'yargs';

/** These keep all their values. */
const REPEATABLE = [
  '_',
  'spec',
  'env',
  'semantics',
  'base',
  'paths',
  'engine',
  'engine-command',
  'engineCommand',
  'transform',
];

/** Of any other option that is given twice, the last value counts. Call it before the options are declared. */
export function lastValueCounts<Options>(yargs: Argv<Options>): Argv<Options> {
  return yargs.middleware((argv: Record<string, unknown>) => {
    for (const [name, value] of Object.entries(argv)) {
      if (Array.isArray(value) && !REPEATABLE.includes(name)) argv[name] = value.at(-1);
    }
  }, true);
}
