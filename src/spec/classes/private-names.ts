import type { SourceSpan } from '../../trace/index.ts';
import { assert, type ObjectValue, type Value } from '../index.ts';

/** Where a Private Name comes from. Only error messages and switches read it. */
export interface PrivateNameOrigin {
  /** The class in the source, which may be evaluated many times. */
  readonly classNode: SourceSpan;
  readonly className: string;
  /** The prototype object of this evaluation of the class, once there is one. */
  prototype: ObjectValue | undefined;
  /** The class that its decorators leave, once they have returned. */
  finalClass?: ObjectValue;
}

/** A Private Name. Its identity is all that counts: each evaluation of a class makes new ones. */
export class PrivateName {
  constructor(
    readonly description: string,
    readonly origin: PrivateNameOrigin,
    readonly isStatic: boolean,
  ) {}
}

/** The referenced name of an access that an extension carries out, in place of PrivateGet and PrivateSet. */
export abstract class ExtendedName extends PrivateName {
  abstract read(base: Value): Value;
  abstract write(base: Value, value: Value): void;
}

/** A PrivateEnvironment Record. */
export class PrivateEnvironment {
  /** [[Names]], by description. */
  readonly names = new Map<string, PrivateName>();

  constructor(
    readonly outerPrivateEnvironment: PrivateEnvironment | null,
    readonly origin: PrivateNameOrigin,
  ) {}
}

/** @spec sec-newprivateenvironment */
export function NewPrivateEnvironment(
  outerPrivateEnv: PrivateEnvironment | null,
  origin: PrivateNameOrigin,
): PrivateEnvironment {
  // 1.
  // 2.
  return new PrivateEnvironment(outerPrivateEnv, origin);
}

/**
 * @spec sec-resolve-private-identifier
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function ResolvePrivateIdentifier(privateEnv: PrivateEnvironment, identifier: string): PrivateName {
  // 1.
  const names = privateEnv.names;
  // 2.
  const privateName = names.get(identifier);
  // 2.a. the innermost class that declares the identifier wins
  if (privateName !== undefined) {
    // 2.a.i.
    return privateName;
  }
  // 3.
  const outerPrivateEnv = privateEnv.outerPrivateEnvironment;
  // 4. an undeclared identifier was a syntax error
  assert(outerPrivateEnv !== null);
  // 5. try the enclosing class
  return ResolvePrivateIdentifier(outerPrivateEnv, identifier);
}
