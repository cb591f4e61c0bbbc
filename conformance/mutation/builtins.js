// Calls every built-in function with odd receivers and arguments, and prints how many functions there were.
const { apply, construct, getPrototypeOf, getOwnPropertyDescriptor, ownKeys } = Reflect;

const revoked = () => {
  const { proxy, revoke } = Proxy.revocable(function () {}, {});
  revoke();
  return proxy;
};
const detached = () => {
  const view = new Int32Array(2);
  view.buffer.transfer();
  return view;
};
const primitives = [
  undefined,
  null,
  true,
  -0,
  1,
  -1,
  2.5,
  37,
  NaN,
  -Infinity,
  3n,
  '',
  'a',
  '\ud800',
  '$1(',
  '%e0',
  Symbol(),
];
const makers = [
  ...primitives.map((value) => () => value),
  ...primitives.slice(2).map((value) => () => Object(value)),
  () => Object.create(null),
  () => ({ length: 3, size: 1, has() {}, keys: () => 1, next: () => ({ done: true }), then: 1, raw: ['a'] }),
  () => ({ valueOf: () => Symbol(), toString: null }),
  () => [3, undefined, [1, 2]],
  () => Object.freeze([1]),
  () => (value) => value,
  () => class {},
  () => new Proxy([1], {}),
  revoked,
  detached,
  () => /(?<a>.)|/dg,
  () => new Date(NaN),
  () => new Date(8.64e15),
  () => new Error('a', { cause: 1 }),
  () => new Map([[1, 2]]),
  () => new Set([1]),
  () => new WeakMap(),
  () => new WeakSet(),
  () => new WeakRef({}),
  () => new FinalizationRegistry(() => {}),
  () => new DisposableStack(),
  () => new AsyncDisposableStack(),
  () => Promise.resolve(),
  () => new Uint8Array(new ArrayBuffer(4, { maxByteLength: 8 })),
  () => new BigInt64Array(1),
  () => new ArrayBuffer(8),
  () => new SharedArrayBuffer(8, { maxByteLength: 16 }),
  () => new DataView(new ArrayBuffer(8)),
  () => [1].values(),
  () => [1].values().map(String),
  () => new Map().keys(),
  () => 'a'.matchAll(/a/g),
  () => (function* () {})(),
];

const reachable = new Set([
  globalThis,
  ...makers.map((make) => getPrototypeOf(make === revoked ? {} : Object(make()))),
]);
// An async generator is no receiver here: to Iterator.prototype.toArray it has no end.
reachable.add(async function* () {});
for (const object of reachable) {
  if (Object(object) !== object || object === console) continue;
  reachable.add(getPrototypeOf(object));
  for (const key of ownKeys(object)) {
    const { value, get, set } = getOwnPropertyDescriptor(object, key);
    // These would call their argument later, outside the try.
    if (!/^(set(Timeout|Interval|Immediate)|queueMicrotask)$/.test(String(key))) reachable.add(value).add(get).add(set);
  }
}

let state = 1;
const odd = () => makers[(state = (state * 48271) % 2147483647) % makers.length]();
const functions = [...reachable].filter((value) => typeof value === 'function');
for (const builtin of functions) {
  for (const makeReceiver of makers) {
    for (let count = 1; count <= 3; count++) {
      const args = [odd(), odd(), odd()].slice(0, count);
      try {
        const receiver = makeReceiver();
        if (receiver !== null) apply(builtin, receiver, args);
        else construct(builtin, args);
      } catch {
        // An error is as good an end as a result.
      }
    }
  }
}
console.log(functions.length);
