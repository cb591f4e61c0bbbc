/** Values as their author would know them: `[1, 2]`, `User { name: "ann" }`. It runs no guest code and no regular expression. */

import { MapObject } from '../../builtins/map/constructor.ts';
import { SetObject } from '../../builtins/set/constructor.ts';
import {
  agent,
  ArrayObject,
  boxedPrimitive,
  constructorName,
  ErrorObject,
  functionName,
  ObjectValue,
  peek,
  PrivateName,
  PromiseObject,
  ProxyObject,
  RealmFunction,
  RegExpObject,
  Symbols,
} from '../../spec/index.ts';
import { cut, shortText } from '../../trace/index.ts';
import { isClass, isPlainName, isPrototype, type ValueShower } from '../show.ts';

const MAX_ITEMS = 6;
const MAX_NESTING = 2;
/** A list is cut after the item that takes it past this length. */
const MAX_LIST = 36;
const MAX_FUNCTION_TEXT = 28;

function listed<Item>(items: Iterable<Item>, show: (item: Item) => string): string {
  let [text, count] = ['', 0];
  for (const item of items) {
    if (count === MAX_ITEMS || text.length > MAX_LIST) return `${text}, …`;
    text += `${count++ > 0 ? ', ' : ''}${show(item)}`;
  }
  return text;
}

function* indexesBelow(length: number): Generator<number> {
  for (let index = 0; index < length; index++) yield index;
}

const braced = (name: string, inside: string): string => `${name}${name && ' '}{${inside && ` ${inside} `}}`;

export class Previewer {
  constructor(private readonly values: ValueShower) {}

  /** An object whose contents say little is shown by its identity, as in the other traces. */
  show = (value: unknown, nesting = 0): string => {
    if (!(value instanceof ObjectValue) || value instanceof ProxyObject) return this.values.show(value);
    if (value.isCallable) return this.functionText(value);
    if (value === agent?.running?.realm.globalObject) return 'globalThis';
    if (isPrototype(value)) return `${constructorName(value)}.prototype`;
    if (value instanceof ErrorObject) return cut(this.values.showThrown(value));
    if (value instanceof RegExpObject) {
      const lastIndex = peek(value, 'lastIndex');
      const text = cut(`/${value.originalSource}/${value.originalFlags}`);
      return lastIndex === 0 ? text : `(${text} at lastIndex ${this.values.show(lastIndex)})`;
    }
    const name = cut(constructorName(value));
    const tag = value.constructor === ObjectValue ? value.ownProperty(Symbols.toStringTag) : undefined;
    // `Math`, `JSON` and their kind, which are not enumerable on the global object.
    if (tag?.writable === false && typeof tag.value === 'string') return cut(tag.value);
    if (boxedPrimitive(value) !== undefined) return `${name} object ${this.show(boxedPrimitive(value))}`;
    const inner = (item: unknown): string => this.show(item, nesting + 1);
    return this.contents(value, name, nesting >= MAX_NESTING ? undefined : inner);
  };

  /** With an error's whole message. */
  thrown(value: unknown): string {
    return value instanceof ErrorObject ? this.values.showThrown(value) : this.show(value);
  }

  /** With a promise's state. */
  settled(value: unknown): string {
    if (!(value instanceof PromiseObject)) return this.show(value);
    const { promiseState: state, promiseResult } = value;
    return `${this.show(value)}, ${state}${state === 'pending' ? '' : ` with ${this.show(promiseResult)}`}`;
  }

  list(values: readonly unknown[]): string {
    return listed(values, (value) => this.show(value, 1));
  }

  /** As it is written in an object literal. */
  key(key: unknown): string {
    if (key instanceof PrivateName) return key.description;
    if (typeof key === 'symbol') return `[${cut(key.description ?? 'Symbol()')}]`;
    if (typeof key !== 'string') return `[${this.show(key)}]`;
    if (isPlainName(cut(key))) return cut(key);
    return `[${String(Number(key)) === key ? key : this.show(key)}]`;
  }

  /** Without `inner`, it is nested too deeply for more than its kind to be shown. */
  private contents(obj: ObjectValue, name: string, inner: ((item: unknown) => string) | undefined): string {
    const slot = (key: string | symbol): string => {
      const property = obj.ownProperty(key);
      if (property === undefined) return '<hole>';
      return property.writable === undefined ? '<accessor>' : (inner?.(property.value) ?? '');
    };
    if (obj instanceof ArrayObject) {
      const items = inner ? listed(indexesBelow(peek(obj, 'length') as number), (index) => slot(`${index}`)) : '…';
      return `${name === 'Array' ? '' : `${name} `}[${items}]`;
    }
    if (obj instanceof SetObject) return braced(name, inner ? listed(obj.setData, inner) : '…');
    if (obj instanceof MapObject)
      return braced(name, inner ? listed(obj.mapData, ([key, value]) => `${inner(key)} => ${inner(value)}`) : '…');
    if (obj.constructor !== ObjectValue && obj.shape.size === 0) return this.identity(obj);
    const keys = obj.shape.keys();
    const isMethod = (key: string | symbol): boolean => {
      const value = peek(obj, key);
      return value instanceof ObjectValue && value.isCallable && !isClass(value);
    };
    const items = inner
      ? listed(keys, (key) => (isMethod(key) ? `${this.key(key)}()` : `${this.key(key)}: ${slot(key)}`))
      : '…';
    return braced(
      obj.prototype === null ? '[no prototype]' : name === 'Object' ? '' : name,
      keys.length === 0 ? '' : items,
    );
  }

  /** A generator or an iterator has no constructor to be named after. */
  private identity(obj: ObjectValue): string {
    const [label, tag] = [this.values.show(obj), peek(obj, Symbols.toStringTag)];
    return typeof tag === 'string' ? `${cut(tag)}${label.slice(label.lastIndexOf('@'))}` : label;
  }

  private functionText(func: ObjectValue): string {
    const name = cut(functionName(func));
    const source = func instanceof RealmFunction ? func.sourceText : undefined;
    if (name === '' && source !== undefined) return `\`${cut(shortText(source), MAX_FUNCTION_TEXT)}\``;
    return name === '' ? '<built-in>' : `${isClass(func) ? 'class' : 'function'} ${name}`;
  }

  /** What to call a function that is being called. */
  nameOf(this: void, func: unknown): string {
    return func instanceof ObjectValue ? cut(functionName(func)) : '';
  }
}
