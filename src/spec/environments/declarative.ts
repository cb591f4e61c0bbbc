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

  /** @spec sec-declarative-environment-records-hasbinding-n */
  HasBinding(name: string): boolean {
    // 1-2.
    return this.layout.slotOf(name) >= 0;
  }

  /** @spec sec-declarative-environment-records-createmutablebinding-n-d */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-3.
    this.addBinding(name, deletable ? 'deletable' : 'mutable');
  }

  /** @spec sec-declarative-environment-records-createimmutablebinding-n-s */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1-3.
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

  /** @spec sec-declarative-environment-records-initializebinding-n-v */
  InitializeBinding(name: string, value: Value): void {
    const slot = this.layout.slotOf(name);
    // 1.
    assert(isEmpty(this.values[slot]));
    // 2-4.
    this.values[slot] = value;
  }

  /** @spec sec-declarative-environment-records-setmutablebinding-n-v-s */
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
    // 2.
    if (kind === 'strict-immutable') strict = true;
    // 3.
    if (isEmpty(this.values[slot])) {
      // 3.a.
      throwReferenceError(`cannot assign to ${name} before its declaration has been evaluated`);
    }
    // 4.
    else if (kind === 'mutable' || kind === 'deletable') {
      // 4.a.
      this.values[slot] = value;
    } else {
      // 5-5.
      if (strict) throwTypeError(`cannot assign to ${name}: it is a constant`);
    }
    // 6.
  }

  /** @spec sec-declarative-environment-records-getbindingvalue-n-s */
  GetBindingValue(name: string, _strict: boolean): Value {
    const value = this.values[this.layout.slotOf(name)];
    // 1-2. the temporal dead zone
    if (isEmpty(value)) throwReferenceError(`cannot read ${name} before its declaration has been evaluated`);
    // 3.
    return value;
  }

  /** @spec sec-declarative-environment-records-deletebinding-n */
  DeleteBinding(name: string): boolean {
    // 1-2.
    if (this.layout.kinds[this.layout.slotOf(name)] !== 'deletable') return false;
    // 3.
    this.layout = this.layout.without(name);
    // 4.
    return true;
  }

  /** @spec sec-declarative-environment-records-hasthisbinding */
  HasThisBinding(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-declarative-environment-records-hassuperbinding */
  HasSuperBinding(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-declarative-environment-records-withbaseobject */
  WithBaseObject(): undefined {
    // 1.
    return undefined;
  }
}

/** The environment of a catch parameter, which a `var` of the same name may be hoisted past. */
export class CatchEnvironment extends DeclarativeEnvironment {}

/** @spec sec-newdeclarativeenvironment */
export function NewDeclarativeEnvironment(outerEnv: Environment | null): DeclarativeEnvironment {
  // 1-4.
  return new DeclarativeEnvironment(outerEnv);
}
