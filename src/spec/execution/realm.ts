import { agent, type ArrayObject, assert, type GlobalEnvironment, type ObjectValue } from '../index.ts';

export type IntrinsicName = `%${string}%`;
/** How to make each intrinsic object for a realm. */
export type IntrinsicTable = Record<IntrinsicName, (realm: Realm) => ObjectValue>;

/** A Realm Record. */
export class Realm {
  // InitializeHostDefinedRealm sets these two.
  globalObject: ObjectValue = undefined as never;
  globalEnv: GlobalEnvironment = undefined as never;
  /** [[TemplateMap]], by parse node. */
  readonly templateMap = new WeakMap<object, ArrayObject>();
  private readonly intrinsics = new Map<IntrinsicName, ObjectValue>();
  // Every literal and closure needs one of these.
  private objectPrototype: ObjectValue | undefined = undefined;
  private functionPrototype: ObjectValue | undefined = undefined;
  private arrayPrototype: ObjectValue | undefined = undefined;

  constructor(private readonly table: IntrinsicTable) {}

  /**
   * An intrinsic object, which is made when it is first asked for. No program can tell.
   * @covers sec-createintrinsics
   */
  intrinsic<Type extends ObjectValue = ObjectValue>(name: IntrinsicName): Type {
    if (name === '%Object.prototype%') return (this.objectPrototype ??= this.find(name)) as Type;
    if (name === '%Function.prototype%') return (this.functionPrototype ??= this.find(name)) as Type;
    if (name === '%Array.prototype%') return (this.arrayPrototype ??= this.find(name)) as Type;
    return this.find(name) as Type;
  }

  private find(name: IntrinsicName): ObjectValue {
    return this.intrinsics.get(name) ?? this.createIntrinsic(name);
  }

  private createIntrinsic(name: IntrinsicName): ObjectValue {
    assert(name in this.table, `there is no intrinsic ${name}`);
    const created = this.table[name](this);
    this.intrinsics.set(name, created);
    return created;
  }
}

/** An intrinsic object of the current realm. */
export function intrinsic<Type extends ObjectValue = ObjectValue>(name: IntrinsicName): Type {
  return agent.running.realm.intrinsic(name);
}
