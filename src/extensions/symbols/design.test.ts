import { testDesign } from '../../testing/private-designs.ts';

const SECRET = "const s = Symbol.private('s'), o = { a: 1, [s]: 2 };";

// prettier-ignore
testDesign('symbols', {
  prints: [
    ['tells private symbols from others', `${SECRET} log(typeof s, s.description, s.private, Object(s).private, Symbol.iterator.private, attempt(() => new Symbol.private()));`, 'symbol s true true false TypeError'],
    ['is not listed, copied or shown', `${SECRET} log(Object.getOwnPropertySymbols(o).length, { ...o }[s], Object.assign({}, o)[s], o, Reflect.ownKeys(Object.assign(new String(''), { a: 1 })).length);`, '0 undefined undefined { a: 1 } 2'],
    ['is not listed by exotic objects', `${SECRET} log([[], new String(''), new Uint8Array(0)].map((each) => (each[s] = 1, Object.getOwnPropertySymbols(each).length)).join());`, '0,0,0'],
    ['stays writable when frozen, but cannot be added', `${SECRET} Object.freeze(o); o[s]++; log(o[s], Object.isFrozen(o), Reflect.set(o, Symbol.private(), 1));`, '3 true false'],
    ['passes a handler by', `${SECRET} const p = new Proxy(o, new Proxy({}, { get() { log('asked'); } })); p[s]++; log(p[s], s in p, Object.hasOwn(p, s), delete p[s], s in o);`, '3 true true true false'],
    ['fails on a revoked proxy, and in ownKeys', `${SECRET} const { proxy, revoke } = Proxy.revocable(o, { ownKeys: () => [s] }); log(attempt(() => Reflect.ownKeys(proxy))); revoke(); log(attempt(() => proxy[s]));`, 'TypeError|TypeError'],
  ],
  hinted: ['Symbol.private();'],
  traces: [`${SECRET} new Proxy(o, {})[s];`, ['CreatePrivateSymbol', 'ForwardPrivateSymbol']],
});
