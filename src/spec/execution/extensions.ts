import type { ObjectValue, ProxyObject, Realm } from '../index.ts';

/**
 * How the standard layers reach the extensions of a run, which they never import. Each layer adds the members that it
 * reads, and an agent that is given none follows the standard.
 */
export interface Extensions {
  /** Adds built-ins to a new realm. */
  prepareRealm?(realm: Realm): void;
  /** A proxy with other internal methods, whose slots are yet to be filled. */
  createProxy?(): ProxyObject;
  /** Symbols that no list of an object's keys has. `leaveOut` is told when an algorithm passes over one. */
  readonly unlistedKeys?: { has(key: symbol): boolean; leaveOut(key: symbol): void };
  /** An object has got its first private element. */
  notePrivateHolder?(obj: ObjectValue): void;
}
