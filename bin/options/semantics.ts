/** How the reference runs a program, for any command that runs one. */

import type { Argv } from 'yargs';
import type { SemanticsArguments } from '../../src/cli/arguments.ts';
import {
  DIALECTS,
  parseDialect,
  parsePrivateDesign,
  parseSemantics,
  PRIVATE_DESIGNS,
} from '../../src/extensions/settings.ts';
import { type Semantics, SWITCHES } from '../../src/spec/semantics.ts';

const SWITCH_LINES = Object.entries(SWITCHES).map(([name, values]) => `  ${name}=${values.join('|')}`);

const readSwitches = (given: string | string[]): Partial<Semantics> => parseSemantics([given].flat().join(','));

export const BASE_OPTION = {
  type: 'string',
  requiresArg: true,
  coerce: readSwitches,
  describe:
    "The settings to start from, written k=v[,k=v], decorators and private among them (default: the file's own)",
} as const;

export function semanticsOptions<Others>(yargs: Argv<Others>): Argv<Others & SemanticsArguments> {
  return yargs.options({
    semantics: {
      type: 'string',
      requiresArg: true,
      coerce: readSwitches,
      describe: ['Switches, written k=v[,k=v]. The first value is the standard one:', ...SWITCH_LINES].join('\n'),
    },
    decorators: {
      type: 'string',
      requiresArg: true,
      coerce: (given: string | string[]) => parseDialect([given].flat().at(-1) as string),
      describe: `The dialect of decorators: ${DIALECTS.join(', ')} (default: ${DIALECTS[0]})`,
    },
    private: {
      type: 'string',
      requiresArg: true,
      coerce: (given: string | string[]) => parsePrivateDesign([given].flat().at(-1) as string),
      describe: `The design of private state: ${PRIVATE_DESIGNS.join(', ')} (default: ${PRIVATE_DESIGNS[0]})`,
    },
    'no-fast-paths': { type: 'boolean', describe: 'Run every step as written, as a trace does. It is slower' },
  }) as Argv<Others & SemanticsArguments>;
}
