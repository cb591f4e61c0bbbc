import {
  assert,
  type Empty,
  EMPTY,
  fastPaths,
  HostSet,
  IsAccessorDescriptor,
  ObjectValue,
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryHasProperty,
  OrdinaryOwnPropertyKeys,
  type PropertyDescriptor,
  type PropertyKey,
  SameValue,
  SetImmutablePrototype,
  Symbols,
  throwReferenceError,
  type Value,
} from '../../spec/index.ts';
import { resolveOnce } from '../fast-paths/exports.ts';
import { GetModuleNamespace, isResolvedBinding, type ModuleRecord, type ResolvedBinding } from './module-record.ts';

/** A module namespace exotic object. */
export class ModuleNamespaceObject extends ObjectValue {
  /** What ResolveExport has answered, for the fast path. */
  readonly resolved = new Map<string, ResolvedBinding>();

  constructor(
    readonly module: ModuleRecord,
    /** In code unit order. */
    readonly exports: ReadonlySet<string>,
  ) {
    super(null);
    this.behaviour = 'exotic';
    this.extensible = false;
  }

  /** @spec sec-module-namespace-exotic-objects-getprototypeof */
  override GetPrototypeOf(): null {
    // 1.
    return null;
  }

  /** @spec sec-module-namespace-exotic-objects-setprototypeof-v */
  override SetPrototypeOf(proto: ObjectValue | null): boolean {
    // 1.
    return SetImmutablePrototype(this, proto);
  }

  /** @spec sec-module-namespace-exotic-objects-isextensible */
  override IsExtensible(): boolean {
    // 1.
    return false;
  }

  /** @spec sec-module-namespace-exotic-objects-preventextensions */
  override PreventExtensions(): boolean {
    // 1.
    return true;
  }

  /** @spec sec-module-namespace-exotic-objects-getownproperty-p */
  override GetOwnProperty(propertyKey: PropertyKey): PropertyDescriptor | undefined {
    // 1.
    if (typeof propertyKey === 'symbol') return OrdinaryGetOwnProperty(this, propertyKey);
    // 2.
    // 3.
    if (!this.exports.has(propertyKey)) return undefined;
    // 4. throws while the binding is uninitialized
    const value = this.Get(propertyKey, this);
    // 5. writable, because the exporter can change it
    return { value, writable: true, enumerable: true, configurable: false };
  }

  /** @spec sec-module-namespace-exotic-objects-defineownproperty-p-desc */
  override DefineOwnProperty(propertyKey: PropertyKey, propertyDesc: PropertyDescriptor): boolean {
    // 1.
    if (typeof propertyKey === 'symbol') return OrdinaryDefineOwnProperty(this, propertyKey, propertyDesc);
    // 2.
    const current = this.GetOwnProperty(propertyKey);
    // 3.
    if (current === undefined) return false;
    // 4.
    if (propertyDesc.configurable === true) return false;
    // 5.
    if (propertyDesc.enumerable === false) return false;
    // 6.
    if (IsAccessorDescriptor(propertyDesc)) return false;
    // 7.
    if (propertyDesc.writable === false) return false;
    // 8. only a definition that changes nothing succeeds
    if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
    // 9.
    return true;
  }

  /** @spec sec-module-namespace-exotic-objects-hasproperty-p */
  override HasProperty(propertyKey: PropertyKey): boolean {
    // 1.
    if (typeof propertyKey === 'symbol') return OrdinaryHasProperty(this, propertyKey);
    // 2-4.
    return this.exports.has(propertyKey);
  }

  /** @spec sec-module-namespace-exotic-objects-get-p-receiver */
  override Get(propertyKey: PropertyKey, receiver: Value): Value {
    // 1.
    if (typeof propertyKey === 'symbol') {
      // 1.a.
      return OrdinaryGet(this, propertyKey, receiver);
    }
    // 2.
    // 3.
    if (!this.exports.has(propertyKey)) return undefined;
    // 4-6.
    const binding = this.resolve(propertyKey);
    // 7-8.
    const targetModule = binding.module;
    // 9. only `export * as name` leads to a module, not to a variable
    if (typeof binding.bindingName !== 'string') {
      // 9.a.
      return GetModuleNamespace(targetModule);
    }
    // 10.
    const targetEnv = targetModule.environment;
    // 11.
    if (targetEnv === undefined) {
      throwReferenceError(`cannot read ${propertyKey}: ${targetModule.file.name} is not linked yet`);
    }
    // 12.
    return targetEnv.GetBindingValue(binding.bindingName, true);
  }

  /** The value of one of `exports`, or EMPTY while it is uninitialized. It never throws. */
  peekExport(exportName: string): Value | Empty {
    const { module, bindingName } = this.resolve(exportName);
    if (typeof bindingName !== 'string') return GetModuleNamespace(module);
    const env = module.environment;
    return env === undefined ? EMPTY : env.values[env.layout.slotOf(bindingName)];
  }

  /** The binding behind one of `exports`. */
  private resolve(exportName: string): ResolvedBinding {
    if (fastPaths) return resolveOnce(this, exportName);
    const binding = this.module.ResolveExport(exportName);
    assert(isResolvedBinding(binding));
    return binding;
  }

  /** @spec sec-module-namespace-exotic-objects-set-p-v-receiver */
  override Set(_propertyKey: PropertyKey, _value: Value, _receiver: Value): boolean {
    // 1. importers cannot write
    return false;
  }

  /** @spec sec-module-namespace-exotic-objects-delete-p */
  override Delete(propertyKey: PropertyKey): boolean {
    // 1.
    if (typeof propertyKey === 'symbol') {
      // 1.a.
      return OrdinaryDelete(this, propertyKey);
    }
    // 2-4.
    return !this.exports.has(propertyKey);
  }

  /** @spec sec-module-namespace-exotic-objects-ownpropertykeys */
  override OwnPropertyKeys(): PropertyKey[] {
    // 1-2.
    const symbolKeys = OrdinaryOwnPropertyKeys(this);
    // 3.
    return [...this.exports, ...symbolKeys];
  }
}

/** @spec sec-modulenamespacecreate */
export function ModuleNamespaceCreate(module: ModuleRecord, exports: readonly string[]): ModuleNamespaceObject {
  // 1.
  assert(module.namespace === undefined);
  // 2-7.
  const namespace = new ModuleNamespaceObject(module, new HostSet(exports.toSorted()));
  // 8.
  namespace.storeProperty(Symbols.toStringTag, {
    value: 'Module',
    writable: false,
    enumerable: false,
    configurable: false,
  });
  // 9.
  module.namespace = namespace;
  // 10.
  return namespace;
}
