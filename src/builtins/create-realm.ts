import * as tables from './tables/index.ts';
import { type IntrinsicTable, NewGlobalEnvironment, OrdinaryObjectCreate, Realm } from '../spec/index.ts';
import { data, FIXED, lazy, link, type Member } from './define.ts';

const INTRINSICS: IntrinsicTable = Object.assign({}, ...Object.values(tables));

/** The properties of the global object whose values are the intrinsics of the same names. */
const GLOBAL_NAMES = `
  eval isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape
  AggregateError Array ArrayBuffer AsyncDisposableStack BigInt BigInt64Array BigUint64Array Boolean DataView Date
  DisposableStack Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Int8Array
  Int16Array Int32Array Iterator Map Number Object Promise Proxy RangeError ReferenceError RegExp Set SharedArrayBuffer
  String SuppressedError Symbol SyntaxError TypeError Uint8Array Uint8ClampedArray Uint16Array Uint32Array URIError
  WeakMap WeakRef WeakSet Atomics JSON Math Reflect`;

const GLOBAL_BINDINGS: readonly Member[] = [
  lazy('globalThis', (realm) => realm.globalEnv.globalThisValue),
  data('Infinity', Infinity, FIXED),
  data('NaN', NaN, FIXED),
  data('undefined', undefined, FIXED),
  ...GLOBAL_NAMES.trim()
    .split(/\s+/)
    .map((name) => link(name, `%${name}%`)),
];

/**
 * Returns the new realm, and leaves the execution context stack as it was.
 * @spec sec-initializehostdefinedrealm
 */
export function InitializeHostDefinedRealm(hostGlobals: readonly Member[]): Realm {
  // 1-9.
  const realm = new Realm(INTRINSICS);
  // 10-13. an ordinary object, which is the global this too
  const global = OrdinaryObjectCreate(realm.intrinsic('%Object.prototype%'));
  // 14.
  realm.globalObject = global;
  // 15.
  realm.globalEnv = NewGlobalEnvironment(global, global);
  // 16.
  SetDefaultGlobalBindings(realm);
  // 17.
  for (const member of hostGlobals) member(global, realm);
  // 18.
  return realm;
}

/** @spec sec-setdefaultglobalbindings */
function SetDefaultGlobalBindings(realmRecord: Realm): void {
  // 1.
  const global = realmRecord.globalObject;
  // 2.
  for (const member of GLOBAL_BINDINGS) {
    // 2.a-c. a built-in is created only when it is first used
    member(global, realmRecord);
  }
  // 3. every name of the standard is now bound
}
