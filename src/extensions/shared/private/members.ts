/** How the designs find a member by a name that has no `#`. Their members are stored as standard private elements. */

import {
  agent,
  brandHolder,
  ExtendedName,
  isObject,
  isPropertyKey,
  type PrivateEnvironment,
  type PrivateName,
  type PrivateNameOrigin,
  type PropertyKey,
  ToPropertyKey,
  type Value,
} from '../../../spec/index.ts';

/** Neither a `#` name nor the storage of an auto-accessor. */
export function isMemberName(key: PropertyKey): key is string {
  return typeof key === 'string' && !key.startsWith('#') && !key.includes(' ');
}

/** The object's private member of that name, from the innermost of the classes around the code that gave it one. */
export function findMember(scope: PrivateEnvironment | null, base: Value, key: PropertyKey): PrivateName | undefined {
  if (!isObject(base) || !isMemberName(key)) return undefined;
  for (let each = scope; each !== null; each = each.outerPrivateEnvironment) {
    const name = each.names.get(key);
    if (name !== undefined && brandHolder(base, name).privateElements?.has(name)) return name;
  }
  return undefined;
}

/** The key of an access, with the classes around it. Which member it means depends on the object. */
export abstract class MemberKey extends ExtendedName {
  protected readonly scope = agent.running.privateEnvironment;

  constructor(private written: Value) {
    const description = isObject(written) ? 'a member' : String(written);
    super(description, agent.running.privateEnvironment?.origin as PrivateNameOrigin, false);
  }

  /** As with a property, it is converted when it is first used, and only once. */
  protected get key(): PropertyKey {
    return isPropertyKey(this.written) ? this.written : (this.written = ToPropertyKey(this.written));
  }
}
