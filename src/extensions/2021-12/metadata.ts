/** `getMetadata` and `setMetadata`, and the objects that their values end up in. */

import {
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  describe,
  Get,
  GetV,
  HasOwnProperty,
  Invoke,
  isObject,
  type ObjectValue,
  PrivateName,
  Set,
  Symbols,
  throwTypeError,
  ToBoolean,
  type Value,
} from '../../spec/index.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import type { Decoration, Key } from '../shared/early-stage-3/edition.ts';

/** What has been set under one symbol. */
interface Entry {
  /** With `public`, `private` and `constructor`, each from the time that it is first set. */
  readonly parts: ObjectValue;
  /** Babel keeps only the latest value that a private element was given, and shows it only to the call that set it. */
  ofPrivate?: { readonly value: Value; readonly setBy: Decoration };
}

function requireSymbol(value: Value, method: string): symbol {
  if (typeof value === 'symbol') return value;
  throwTypeError(`the first argument of ${method} must be a symbol, not ${describe(value)}`);
}

/** The metadata that is to go on one object: the class, or its prototype. */
export class MetadataTable {
  readonly entries = new Map<symbol, Entry>();

  /** `key` is undefined for the class itself. */
  methodsFor(key: Key | undefined, decoration: Decoration): Record<string, Value> {
    return {
      getMetadata: decoration.createMethod('getMetadata', 1, ([symbol]) =>
        this.get(requireSymbol(symbol, 'getMetadata'), key, decoration),
      ),
      setMetadata: decoration.createMethod('setMetadata', 2, ([symbol, value]) =>
        this.set(requireSymbol(symbol, 'setMetadata'), key, decoration, value),
      ),
    };
  }

  private get(symbol: symbol, key: Key | undefined, decoration: Decoration): Value {
    const entry = this.entries.get(symbol);
    if (entry === undefined) return undefined;
    const { parts, ofPrivate } = entry;
    if (key instanceof PrivateName) return ofPrivate?.setBy === decoration ? ofPrivate.value : undefined;
    if (key === undefined) return HasOwnProperty(parts, 'constructor') ? Get(parts, 'constructor') : undefined;
    return HasOwnProperty(parts, 'public') ? GetV(Get(parts, 'public'), key) : undefined;
  }

  private set(symbol: symbol, key: Key | undefined, decoration: Decoration, value: Value): undefined {
    const entry = this.entries.get(symbol) ?? { parts: createObject({}) };
    const { parts } = entry;
    this.entries.set(symbol, entry);
    if (key === undefined) {
      CreateDataPropertyOrThrow(parts, 'constructor', value);
    } else if (key instanceof PrivateName) {
      entry.ofPrivate = { value, setBy: decoration };
      CreateDataPropertyOrThrow(parts, 'private', CreateArrayFromList([value]));
    } else {
      if (!HasOwnProperty(parts, 'public')) CreateDataPropertyOrThrow(parts, 'public', createObject({}));
      Set(Get(parts, 'public') as ObjectValue, key, value, false);
    }
  }
}

function inherit(obj: ObjectValue, parent: Value): void {
  if (!ToBoolean(parent)) return;
  if (!isObject(parent))
    throwTypeError(`the metadata of the class extended must be made of objects, not ${describe(parent)}`);
  obj.SetPrototypeOf(parent);
}

function inheritEntry({ parts }: Entry, inherited: Value): void {
  if (!ToBoolean(inherited)) return;
  const ofPublic = GetV(inherited, 'public');
  if (HasOwnProperty(parts, 'public')) inherit(Get(parts, 'public') as ObjectValue, ofPublic);
  const ofPrivate = HasOwnProperty(parts, 'private') ? GetV(inherited, 'private') : undefined;
  if (ToBoolean(ofPrivate)) Set(parts, 'private', Invoke(Get(parts, 'private'), 'concat', [ofPrivate]), true);
  inherit(parts, inherited);
}

/** @dialect 2021-12 */
export function PublishMetadata(home: ObjectValue, table: MetadataTable): void {
  // 1. the parent's metadata is looked up
  const inherited = Get(home, Symbols.metadata);
  // 2. has no decorator set any?
  if (table.entries.size === 0) {
    // 2.a. then there is no property, and the parent's shows through
    return;
  }
  const metadata = createObject({});
  // 3. each symbol gets { public, private, constructor }, which inherits from the parent's; private is a list, and the parent's follows
  for (const [symbol, entry] of table.entries) {
    if (ToBoolean(inherited)) inheritEntry(entry, GetV(inherited, symbol));
    CreateDataPropertyOrThrow(metadata, symbol, entry.parts);
  }
  // 4. the whole inherits from the parent's too
  inherit(metadata, inherited);
  // 5. it is defined on the prototype, or on the original class even if that was replaced
  CreateDataPropertyOrThrow(home, Symbols.metadata, metadata);
}
