import type { ObjectValue, Value } from '../index.ts';

/** An Environment Record. */
export abstract class Environment {
  constructor(readonly outerEnv: Environment | null) {}

  abstract HasBinding(name: string): boolean;
  abstract CreateMutableBinding(name: string, deletable: boolean): void;
  abstract InitializeBinding(name: string, value: Value): void;
  abstract SetMutableBinding(name: string, value: Value, strict: boolean): void;
  abstract GetBindingValue(name: string, strict: boolean): Value;
  abstract DeleteBinding(name: string): boolean;
  abstract HasThisBinding(): boolean;
  abstract HasSuperBinding(): boolean;
  abstract WithBaseObject(): ObjectValue | undefined;
}

/** An environment whose HasThisBinding is true. */
export interface ThisEnvironment extends Environment {
  GetThisBinding(): Value;
}
