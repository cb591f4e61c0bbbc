import type { Options } from 'yargs';
import { HOST_NAMES } from '../../src/host/choice/settings.ts';

export const HOST_OPTIONS = {
  host: {
    choices: HOST_NAMES,
    requiresArg: true,
    describe: 'What there is beside the language (default: what the file needs)',
  },
  env: { type: 'string', array: true, nargs: 1, describe: "A variable of the node host's process.env, written K=V" },
  harness: { type: 'string', requiresArg: true, describe: "The folder of test262's harness, for the test262 host" },
} satisfies Record<string, Options>;
