/** A bug in the engine. Guest code can never catch one. */
export class InternalFault extends Error {
  override name = 'InternalFault';
}

function fail(expectation = 'an assertion of the spec failed'): never {
  throw new InternalFault(expectation);
}

export function assert(condition: boolean, expectation?: string): asserts condition {
  if (!condition) fail(expectation);
}

export function unreachable(what: string): never {
  throw new InternalFault(`unexpected ${what}`);
}
