/** `--host`, `--env` and `--harness`. */

import type { HostName, HostSettings } from '../host/choice/settings.ts';
import { findHarness, SetupError } from '../test262/checkout.ts';
import { CommandError } from './exit-status.ts';

export interface HostArguments {
  host?: HostName;
  env?: string[];
  harness?: string;
}

function variableOf(given: string): [string, string] {
  const [, name, value] = /^([^=]+)=([^]*)$/.exec(given) ?? [];
  if (name === undefined) throw new CommandError(`--env takes K=V, such as NODE_ENV=production, not '${given}'.`);
  return [name, value];
}

export function hostSettingsOf({ host, env, harness }: HostArguments): HostSettings {
  if (env !== undefined && (host ?? 'node') !== 'node')
    throw new CommandError(`--env is for the node host, not for ${host}.`);
  if (harness !== undefined && (host ?? 'test262') !== 'test262')
    throw new CommandError(`--harness is for the test262 host, not for ${host}.`);
  try {
    return { host, env: env && Object.fromEntries(env.map(variableOf)), harness: harness && findHarness('.', harness) };
  } catch (error) {
    throw error instanceof SetupError ? new CommandError(`${error.message}.`) : error;
  }
}
