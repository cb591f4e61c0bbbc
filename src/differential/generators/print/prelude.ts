/** The declarations that programs share. Each comes before those that it needs. */
const PRELUDE: Readonly<Record<string, string>> = {
  // An engine may give a sloppy function `arguments` and `caller`, or not.
  describe: `function describe(label, object) {
  for (const key of Reflect.ownKeys(object)) if (key !== 'arguments' && key !== 'caller') console.log(label, String(key), ...Object.entries(Object.getOwnPropertyDescriptor(object, key)).map(([k, v]) => k + '=' + show(v)));
}`,
  Setters: `class Setters { static set x(v) { console.log('Setters static set x', show(v)); } set x(v) { console.log('Setters set x', show(v)); } get y() { return 'inherited'; } }`,
  ReadOnly: `class ReadOnly {} for (const o of [ReadOnly, ReadOnly.prototype]) Object.defineProperty(o, 'x', { value: 'read-only' });`,
  Stamp: `function Stamp(o) { return o; }`,
  Frozen: `function Frozen() { Object.freeze(this); }`,
  Spied: `function Spied() { return spy(this); }`,
  Other: `function Other() { console.log('Other', show(new.target)); }`,
  spy: `function spy(target) { return new Proxy(target, new Proxy({}, { get: (_, trap) => (...args) => (console.log('trap', trap, typeof args[1] === 'object' ? '' : show(args[1])), Reflect[trap](...args)) })); }`,
  after: `function after(effect, value) { try { console.log('effect', show(effect())); } catch (e) { console.log(e.name); } return value; }`,
  // It runs no getter, and tells objects apart by the order in which they were first shown.
  show: `function show(v) {
  const name = typeof v === 'function' && Object.getOwnPropertyDescriptor(v, 'name')?.value, seen = (show.seen ??= []);
  return Object(v) !== v ? String(v) : typeof name === 'string' ? 'function:' + name : typeof v + ':' + (seen.indexOf(v) + 1 || seen.push(v));
}`,
  evaluated: `function evaluated(label, value) { console.log('evaluate', label); return value; }`,
  coerced: `function coerced(key) { return { toString() { console.log('coerce', String(key)); return key; } }; }`,
  drive: `function drive(steps) { for (let step = steps.next(); ; step = steps.next(step.value)) if (step.done) return step.value; else console.log('yield'); }`,
  fail: `function fail() { throw new Error(); }`,
  symbol: `const symbol = Symbol('s');`,
};

const MENTIONS = Object.entries(PRELUDE).map(([name, text]) => ({ text, mention: new RegExp(`\\b${name}\\b`) }));

/** The declarations that the code uses, and no others. */
export function preludeFor(code: string): string[] {
  const used: string[] = [];
  for (const { text, mention } of MENTIONS) {
    if (mention.test(code) || used.some((other) => mention.test(other))) used.unshift(text);
  }
  return used;
}
