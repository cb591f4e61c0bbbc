import { accessor, method } from '../../builtins/index.ts';
import {
  type Arguments,
  describe,
  type Realm,
  SymbolObject,
  throwTypeError,
  ToString,
  type Value,
} from '../../spec/index.ts';

/** The symbols whose [[Private]] is true. Node 20 takes symbols as weak keys. */
const privateSymbols = new WeakSet<WeakKey>();

export function isPrivateSymbol(key: Value): key is symbol {
  return typeof key === 'symbol' && privateSymbols.has(key);
}

/** @dialect private-symbols */
function CreatePrivateSymbol(description: Value): symbol {
  // 1. the description is converted as Symbol() does
  const symbol = Symbol(description === undefined ? undefined : ToString(description));
  // 2. a new symbol, which no list of keys will have and no proxy will see
  privateSymbols.add(symbol);
  return symbol;
}

/** @dialect private-symbols */
function IsSymbolPrivate(thisValue: Value): boolean {
  // 1. this must be a symbol, or the wrapper of one
  const symbol = thisValue instanceof SymbolObject ? thisValue.symbolData : thisValue;
  if (typeof symbol !== 'symbol') throwTypeError(`get private needs a Symbol, not ${describe(symbol)}`);
  // 2. only a symbol from Symbol.private() is private
  return isPrivateSymbol(symbol);
}

/** @dialect private-symbols */
export function OmitPrivateSymbol(key: symbol): symbol {
  // 1. a private symbol is left out of the object's keys, so nothing that lists, copies or freezes them meets it
  return key;
}

export function addBuiltins(realm: Realm): void {
  const create = ([description]: Arguments): Value => CreatePrivateSymbol(description);
  const test = (_args: Arguments, thisValue: Value): Value => IsSymbolPrivate(thisValue);
  method('private', 0, create)(realm.intrinsic('%Symbol%'), realm);
  accessor('private', test)(realm.intrinsic('%Symbol.prototype%'), realm);
}
