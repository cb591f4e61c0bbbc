/** Tells an error that comes from what the host lacks from one that is the program's own. */

import { ErrorObject, peek, type Value } from '../../spec/index.ts';
import { isHostName } from './global-names.ts';

const missingFacilities = new WeakMap<ErrorObject, string>();

export function noteMissing(error: ErrorObject, facility: string): void {
  missingFacilities.set(error, facility);
}

/** The global, module or module system for want of which that value was thrown. No guest code runs. */
export function missingFacilityOf(thrown: Value): string | undefined {
  if (!(thrown instanceof ErrorObject)) return undefined;
  const message = peek(thrown, 'name') === 'ReferenceError' ? peek(thrown, 'message') : undefined;
  const name = typeof message === 'string' ? /^(\S+) is not defined$/.exec(message)?.[1] : undefined;
  return name !== undefined && isHostName(name) ? name : missingFacilities.get(thrown);
}
