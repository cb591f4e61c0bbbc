/** What has to be known of an engine to judge it fairly. Plain data. */

/** What a transform may say that it does not keep. */
export interface Keeps {
  /** Whether the code of a direct `eval` still sees the names around it. */
  readonly directEval?: boolean;
  /** Whether functions and classes keep their `name`. */
  readonly functionNames?: boolean;
}

export interface Traits {
  /** The engines whose known divergences it may have. By default, only those under its own name. */
  readonly recordsOf?: readonly string[];
  readonly isTranspiler?: boolean;
  /** Whether it is a transpiler that cannot read TypeScript. */
  readonly needsJavaScript?: boolean;
  /** Whether it leaves a class without decorators as it is. */
  readonly compilesOnlyDecorators?: boolean;
  /** Whether it reports some early errors only from a type checker. */
  readonly leavesEarlyErrors?: boolean;
  /** Whether it loads modules by itself, and so may know nothing of packages, CommonJS or `node:` modules. */
  readonly hasOwnLoader?: boolean;
  /** A transpiler that says nothing of direct `eval` is compared on it, but `fuzz` gives it none. */
  readonly keeps?: Keeps;
}

export function followsEval({ isTranspiler, keeps }: Traits = {}): boolean {
  return keeps?.directEval ?? !isTranspiler;
}
