import {
  agent,
  assert,
  type BindingKind,
  type BindingLayout,
  type DisposableResource,
  type Empty,
  isEmpty,
  throwReferenceError,
  throwTypeError,
  type Value,
} from '../index.ts';
import { EMPTY } from '../values.ts';
import { Environment } from './environment.ts';

/** Stands in until the first binding is made. */
const NO_VALUES: (Value | Empty)[] = [EMPTY];

/** A Declarative Environment Record. */
export class DeclarativeEnvironment extends Environment {
  layout: BindingLayout = agent.emptyLayout;
  /** By slot. EMPTY is an uninitialized binding. */
  values = NO_VALUES;
  /** Undefined stands for an empty list. */
  disposableResourceStack: DisposableResource[] | undefined = undefined;
  /** Whether a direct eval may add bindings to it, so that no lookup that reaches it can be cached. */
  openToEval = false;

  /**
   * @spec sec-declarative-environment-records-hasbinding-n
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  HasBinding(name: string): boolean {
    // 1-2. a let or const counts from the start of its scope, and so hides an outer name before its declaration
    return this.layout.slotOf(name) >= 0;
  }

  /**
   * @spec sec-declarative-environment-records-createmutablebinding-n-d
   * @shortcut evaluator/fast-paths/scopes.ts
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-3. the name exists from now on, but cannot be used until it is initialized
    this.addBinding(name, deletable ? 'deletable' : 'mutable');
  }

  /**
   * @spec sec-declarative-environment-records-createimmutablebinding-n-s
   * @shortcut evaluator/fast-paths/scopes.ts
   * @shortcut evaluator/fast-paths/function-entry.ts
   */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1-3. it will take one value, when it is initialized
    this.addBinding(name, strict ? 'strict-immutable' : 'immutable');
  }

  /** Adds an uninitialized binding. */
  addBinding(name: string, kind: BindingKind): void {
    this.layout = this.layout.with(name, kind);
    if (this.values === NO_VALUES) this.values = [EMPTY];
    else this.values.push(EMPTY);
  }

  isInitialized(name: string): boolean {
    return !isEmpty(this.values[this.layout.slotOf(name)]);
  }

  /**
   * @spec sec-declarative-environment-records-initializebinding-n-v
   * @shortcut evaluator/fast-paths/identifiers.ts
   * @shortcut evaluator/fast-paths/function-entry.ts
   * @shortcut evaluator/fast-paths/iteration.ts
   */
  InitializeBinding(name: string, value: Value): void {
    const slot = this.layout.slotOf(name);
    // 1.
    assert(isEmpty(this.values[slot]));
    // 2-4. this ends the temporal dead zone
    this.values[slot] = value;
  }

  /**
   * @spec sec-declarative-environment-records-setmutablebinding-n-v-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    const slot = this.layout.slotOf(name);
    // 1. a var made by eval may have been deleted meanwhile
    if (slot < 0) {
      // 1.a.
      if (strict) throwReferenceError(`${name} is not defined`);
      // 1.b.
      this.CreateMutableBinding(name, true);
      // 1.c.
      this.InitializeBinding(name, value);
      // 1.d.
      return;
    }
    const kind = this.layout.kinds[slot];
    // 2. assigning to a const throws in sloppy code too
    if (kind === 'strict-immutable') strict = true;
    // 3. a let, const or class cannot be assigned to before its declaration has run
    if (isEmpty(this.values[slot])) {
      // 3.a.
      throwReferenceError(`cannot assign to ${name} before its declaration has been evaluated`);
    }
    // 4.
    else if (kind === 'mutable' || kind === 'deletable') {
      // 4.a. every closure over this scope sees the new value
      this.values[slot] = value;
    } else {
      // 5.
      // 5.a. the binding is a constant
      // 5.b. only a function expression's own name ignores the write, and only in sloppy code
      if (strict) throwTypeError(`cannot assign to ${name}: it is a constant`);
    }
    // 6.
  }

  /**
   * @spec sec-declarative-environment-records-getbindingvalue-n-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  GetBindingValue(name: string, _strict: boolean): Value {
    const value = this.values[this.layout.slotOf(name)];
    // 1. the name was resolved to this scope
    // 2. a let, const or class cannot be read before its declaration has run: the temporal dead zone
    if (isEmpty(value)) throwReferenceError(`cannot read ${name} before its declaration has been evaluated`);
    // 3.
    return value;
  }

  /** @spec sec-declarative-environment-records-deletebinding-n */
  DeleteBinding(name: string): boolean {
    // 1. the name was resolved to this scope
    // 2. only what eval has declared can be deleted
    if (this.layout.kinds[this.layout.slotOf(name)] !== 'deletable') return false;
    // 3.
    this.layout = this.layout.without(name);
    // 4.
    return true;
  }

  /**
   * @spec sec-declarative-environment-records-hasthisbinding
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  HasThisBinding(): boolean {
    // 1. a block shares the this of the code around it
    return false;
  }

  /** @spec sec-declarative-environment-records-hassuperbinding */
  HasSuperBinding(): boolean {
    // 1.
    return false;
  }

  /**
   * @spec sec-declarative-environment-records-withbaseobject
   * @shortcut evaluator/fast-paths/calls.ts
   */
  WithBaseObject(): undefined {
    // 1. a function that is called by a plain name gets undefined for its this
    return undefined;
  }
}

/** The environment of a catch parameter, which a `var` of the same name may be hoisted past. */
export class CatchEnvironment extends DeclarativeEnvironment {}

/**
 * @spec sec-newdeclarativeenvironment
 * @shortcut evaluator/fast-paths/scopes.ts
 */
export function NewDeclarativeEnvironment(outerEnv: Environment | null): DeclarativeEnvironment {
  // 1-4. a new scope; names that it lacks are looked up in the outer one
  return new DeclarativeEnvironment(outerEnv);
}
