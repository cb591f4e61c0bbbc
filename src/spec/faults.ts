/** A bug in the engine. Guest code can never catch one. */
export class InternalFault extends Error {
  override name = 'InternalFault';
}

export function assert(condition: boolean, expectation = 'an assertion of the spec failed'): asserts condition {
  if (!condition) throw new InternalFault(expectation);
}

export function unreachable(what: string): never {
  throw new InternalFault(`unexpected ${what}`);
}
