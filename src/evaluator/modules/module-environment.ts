import { DEFAULT_BINDING } from '../../parser/index.ts';
import {
  assert,
  DeclarativeEnvironment,
  type GlobalEnvironment,
  isEmpty,
  type ThisEnvironment,
  throwReferenceError,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import type { ModuleRecord } from './module-record.ts';

/**
 * A Module Environment Record. An import binding has a slot like any other, but it stays EMPTY, so that a lookup by
 * cached slot falls back to the methods here.
 */
export class ModuleEnvironment extends DeclarativeEnvironment implements ThisEnvironment {
  readonly indirectBindings = new Map<string, { readonly module: ModuleRecord; readonly targetName: string }>();

  /**
   * @spec sec-module-environment-records-getbindingvalue-n-s
   * @shortcut evaluator/fast-paths/identifiers.ts
   */
  override GetBindingValue(name: string, strict: boolean): Value {
    // 1-2.
    const indirection = this.indirectBindings.get(name);
    // 3. an import is a live view of the exporter's binding
    if (indirection !== undefined) {
      // 3.a.
      const { module, targetName } = indirection;
      // 3.b.
      const targetEnv = module.environment;
      // 3.c.
      if (targetEnv === undefined) throwReferenceError(`cannot read ${name}: ${module.file.name} is not linked yet`);
      // 3.d.
      return targetEnv.GetBindingValue(targetName, strict);
    }
    const value = this.values[this.layout.slotOf(name)];
    // 4. the temporal dead zone, which a cycle of imports can expose
    if (isEmpty(value)) {
      const binding = name === DEFAULT_BINDING ? 'the default export' : name;
      throwReferenceError(`cannot read ${binding} before its declaration has been evaluated`);
    }
    // 5.
    return value;
  }

  /** An import binding is initialized and immutable, which the inherited method cannot tell from its empty slot. */
  override SetMutableBinding(name: string, value: Value, strict: boolean): void {
    if (this.indirectBindings.has(name)) {
      throwTypeError(`cannot assign to ${name}: it is an import, which only its own module can change`);
    }
    super.SetMutableBinding(name, value, strict);
  }

  /** @spec sec-module-environment-records-hasthisbinding */
  override HasThisBinding(): boolean {
    // 1.
    return true;
  }

  /** @spec sec-module-environment-records-getthisbinding */
  GetThisBinding(): undefined {
    // 1.
    return undefined;
  }
}

/** @spec sec-createimportbinding */
export function CreateImportBinding(
  envRecord: ModuleEnvironment,
  name: string,
  targetModule: ModuleRecord,
  targetName: string,
): void {
  // 1-2.
  assert(envRecord.layout.slotOf(name) < 0);
  // 3.
  envRecord.addBinding(name, 'strict-immutable');
  envRecord.indirectBindings.set(name, { module: targetModule, targetName });
  // 4.
}

/** @spec sec-newmoduleenvironment */
export function NewModuleEnvironment(outerEnv: GlobalEnvironment): ModuleEnvironment {
  // 1-4.
  return new ModuleEnvironment(outerEnv);
}
