/**
 * A generated program as plain data. Every model can be printed: the printer mends what would not parse, so any part
 * may be dropped or simplified while shrinking.
 *
 * Each table gives the choices for one part, with their weights.
 */

export const KEY_NAMES = {
  x: 40,
  y: 20,
  z: 8,
  symbol: 4,
  0: 3,
  name: 2,
  length: 1,
  prototype: 1,
  constructor: 1,
  ['__proto__']: 1,
  get: 1,
  set: 1,
  static: 1,
  async: 1,
  accessor: 1,
};
export const KEY_FORMS = {
  plain: 20,
  private: 16,
  quoted: 1,
  computed: 2,
  logged: 4,
  coerced: 2,
  effect: 2,
  throwing: 1,
};
export const ELEMENT_KINDS = {
  field: 12,
  method: 6,
  getter: 3,
  setter: 4,
  pair: 3,
  accessor: 6,
  block: 2,
  reversedPair: 1,
};
export const METHOD_FLAVOURS = { plain: 10, generator: 1, async: 1, asyncGenerator: 1 };

/** Expressions with no parts. */
export const ATOMS = {
  number: 12,
  logged: 16,
  undefined: 1,
  this: 4,
  newTarget: 1,
  binding: 2,
  assignBinding: 1,
  arrow: 2,
  function: 1,
  class: 1,
  describeThis: 3,
  freezeThis: 1,
  throw: 1,
  eval: 1,
};
export const TARGETS = { this: 8, super: 3, binding: 1, argument: 2, computedSuper: 1 };
export const OPERATIONS = {
  read: 10,
  write: 8,
  call: 5,
  has: 4,
  update: 1,
  compound: 1,
  logical: 1,
  destructure: 1,
  optional: 1,
  optionalCall: 1,
  tag: 1,
  delete: 1,
  primitiveReceiver: 1,
};

/** What an element is looked for on. `owner` is an instance, or the class if the element is static. */
export const SUBJECTS = {
  owner: 14,
  subclass: 4,
  opposite: 1,
  prototype: 1,
  proxy: 2,
  heir: 2,
  frozen: 2,
  twin: 2,
  stranger: 1,
  primitive: 1,
};

export const CLASS_FORMS = {
  declaration: 10,
  guarded: 8,
  anonymous: 2,
  named: 2,
  nameless: 1,
  keyed: 1,
  factory: 3,
  generator: 1,
};
export const HERITAGES = {
  none: 30,
  previous: 36,
  logged: 4,
  proxy: 3,
  setters: 8,
  readOnly: 6,
  stamp: 8,
  frozen: 2,
  spied: 4,
  array: 1,
  null: 2,
  nullPrototype: 1,
  invalid: 1,
};
export const INVALID_HERITAGES = { arrow: 1, undefined: 1, generator: 1, badPrototype: 1, itself: 1, throw: 1 };
export const SUPER_CALLS = { once: 16, arrow: 2, twice: 2, late: 1, never: 1 };
export const CONSTRUCTOR_RESULTS = { nothing: 14, argument: 2, object: 2, frozen: 1, proxy: 2, primitive: 1, null: 1 };
/** What is done to a class once it is defined, before the next one extends it. */
export const AFTERMATHS = { nothing: 16, readOnly: 2, frozenPrototype: 1, frozenClass: 1 };
export const CLASS_USES = {
  instance: 12,
  class: 5,
  prototype: 4,
  parents: 1,
  call: 1,
  newTarget: 1,
  twice: 2,
  frozenArgument: 1,
  proxyArgument: 1,
  reparent: 1,
  orphan: 1,
  metadata: 3,
};
/** `safe` leaves a semicolon out only where that changes nothing. */
export const SEMICOLONS = { always: 8, safe: 3, never: 1 };
/** Early errors. */
export const MISTAKES = {
  duplicatePrivate: 1,
  mixedPair: 1,
  undeclaredPrivate: 1,
  deletePrivate: 1,
  privateConstructor: 1,
  constructorField: 1,
  staticPrototype: 1,
  argumentsInField: 1,
  superCallInField: 1,
  awaitInBlock: 1,
  returnInBlock: 1,
};

export const DECORATOR_FORMS = {
  identifier: 30,
  member: 8,
  call: 10,
  logged: 6,
  parenthesized: 2,
  computed: 2,
  optional: 1,
  detached: 2,
  effect: 2,
  uncallable: 1,
  private: 3,
};
/** What a decorator does besides logging its arguments. Each dialect reads these in its own terms. */
export const DECORATOR_ACTIONS = { initializer: 16, access: 6, metadata: 5, inspect: 3, late: 2, misuse: 1 };
export const DECORATOR_RESULTS = {
  nothing: 30,
  wrapper: 36,
  replacement: 10,
  partial: 10,
  same: 6,
  proxy: 4,
  invalid: 2,
  throw: 1,
};

export type Atom = keyof typeof ATOMS;
export type Operation = keyof typeof OPERATIONS;
export type ElementKind = keyof typeof ELEMENT_KINDS;

export type Expression =
  | { readonly type: 'atom'; readonly atom: Atom }
  | MemberExpression
  | { readonly type: 'nested'; readonly model: ClassModel };

export interface MemberExpression {
  readonly type: 'member';
  readonly target: keyof typeof TARGETS;
  readonly operation: Operation;
  readonly isPrivate: boolean;
  /** Picks one of the names in scope. */
  readonly pick: number;
}

export interface Decorator {
  readonly syntax: keyof typeof DECORATOR_FORMS;
  readonly actions: readonly (keyof typeof DECORATOR_ACTIONS)[];
  readonly result: keyof typeof DECORATOR_RESULTS;
  /** Picks among the variants of its syntax, actions and result. */
  readonly pick: number;
}

/** An operation on an element, made after all the classes are defined. */
export interface ElementUse {
  readonly operation: Operation;
  readonly subject: keyof typeof SUBJECTS;
}

export interface Element {
  readonly kind: ElementKind;
  readonly isStatic: boolean;
  readonly name: keyof typeof KEY_NAMES;
  readonly keyForm: keyof typeof KEY_FORMS;
  readonly flavour: keyof typeof METHOD_FLAVOURS;
  /** A field's initializer, or what a function or block evaluates. */
  readonly value: Expression | undefined;
  /** Evaluated in the key or a decorator, if that has the form `effect`. */
  readonly effect: Expression;
  readonly decorators: readonly Decorator[];
  readonly parameterDecorators: readonly Decorator[];
  readonly uses: readonly ElementUse[];
}

export interface Constructor {
  readonly superCall: keyof typeof SUPER_CALLS;
  readonly actions: readonly Expression[];
  readonly result: keyof typeof CONSTRUCTOR_RESULTS;
  readonly isLast: boolean;
  readonly parameterDecorators: readonly Decorator[];
}

export interface ClassModel {
  readonly elements: readonly Element[];
  readonly decorators: readonly Decorator[];
  readonly ctor: Constructor | undefined;
  readonly form: keyof typeof CLASS_FORMS;
  readonly heritage: keyof typeof HERITAGES;
  readonly invalidHeritage: keyof typeof INVALID_HERITAGES;
  readonly aftermath: keyof typeof AFTERMATHS;
  readonly semicolons: keyof typeof SEMICOLONS;
  readonly mistake: keyof typeof MISTAKES | undefined;
  readonly uses: readonly (keyof typeof CLASS_USES)[];
}

export interface ProgramModel {
  readonly classes: readonly ClassModel[];
  readonly isStrict: boolean;
}
