/** `--semantics` and `--decorators`, for any command. */

import type { Argv } from 'yargs';
import {
  type Dialect,
  DIALECTS,
  parseDialect,
  parseSemantics,
  resolveSemantics,
  type Semantics,
  SWITCHES,
} from '../../src/spec/semantics.ts';
import { CommandError } from './exit-status.ts';

export interface SemanticsArguments {
  /** Only the switches that were given. */
  semantics: Partial<Semantics> | undefined;
  decorators: Dialect | undefined;
}

const SWITCH_LINES = Object.entries(SWITCHES).map(([name, values]) => `  ${name}=${values.join('|')}`);

export function semanticsOptions<Others>(yargs: Argv<Others>): Argv<Others & SemanticsArguments> {
  return yargs.options({
    semantics: {
      type: 'string',
      requiresArg: true,
      coerce: (given: string | string[]) => parseSemantics([given].flat().join(',')),
      describe: ['Switches, written k=v[,k=v]. The first value is the standard one:', ...SWITCH_LINES].join('\n'),
    },
    decorators: {
      type: 'string',
      requiresArg: true,
      coerce: (given: string | string[]) => parseDialect([given].flat().at(-1) as string),
      describe: `The dialect of decorators: ${DIALECTS.join(', ')} (default: ${DIALECTS[0]})`,
    },
  }) as Argv<Others & SemanticsArguments>;
}

/** The whole record that the two options ask for. */
export function semanticsOf({ semantics, decorators }: SemanticsArguments): Semantics {
  const inSwitches = semantics?.decorators;
  if (decorators !== undefined && inSwitches !== undefined && decorators !== inSwitches) {
    throw new CommandError(`there are two dialects, ${inSwitches} and ${decorators}. Give one of them.`);
  }
  return resolveSemantics({ ...semantics, decorators: decorators ?? inSwitches });
}
