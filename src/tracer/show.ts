/**
 * Values and the spec's records as short strings. Nothing here runs guest code. Nor does it use regular expressions: it
 * runs at any depth, and V8 aborts the process if the stack runs out while it compiles one.
 */

import {
  BuiltinFunction,
  constructorName,
  Environment,
  ErrorObject,
  ExecutionContext,
  functionName,
  isAbrupt,
  isObject,
  JumpCompletion,
  ObjectValue,
  peek,
  PrivateEnvironment,
  PrivateName,
  ProxyObject,
  Realm,
  Reference,
  SpecConstant,
  TailCall,
  UNRESOLVABLE,
} from '../spec/index.ts';
import { cut, MAX_TEXT, Memo, shortText, SourceFile, type SourceSpan } from '../trace/index.ts';
import { Numbering } from './numbering.ts';

const MAX_MESSAGE = 400;
const MAX_ITEMS = 6;
const MAX_NESTING = 2;

export function isSpan(value: unknown): value is SourceSpan {
  if (typeof value !== 'object' || value === null) return false;
  // The record of a script or module has a file too.
  return (value as SourceSpan).file instanceof SourceFile && 'start' in value;
}

function remembered<Key extends object>(cache: WeakMap<Key, string>, key: Key, make: (key: Key) => string): string {
  let text = cache.get(key);
  if (text === undefined) cache.set(key, (text = make(key)));
  return text;
}

/** Whether a key is plain enough to write after a dot. */
export function isPlainName(text: string): boolean {
  let isFirst = true;
  for (const character of text) {
    if (!isLetter(character) && (isFirst || character < '0' || character > '9')) return false;
    isFirst = false;
  }
  return !isFirst;
}

function isLetter(character: string): boolean {
  if (character >= 'a' && character <= 'z') return true;
  return character.toLowerCase() !== character.toUpperCase() || '$_'.includes(character);
}

export class ValueShower {
  private readonly objects = new Numbering();
  private readonly privateNames = new Numbering();
  private readonly records = new Numbering();
  private readonly strings = new Memo((text: string) => JSON.stringify(text));

  show(value: unknown, nesting = 0): string {
    switch (typeof value) {
      case 'string':
        return value.length > MAX_TEXT ? JSON.stringify(cut(value)) : this.strings.get(value);
      case 'number':
        return Object.is(value, -0) ? '-0' : String(value);
      case 'bigint':
        return `${cut(String(value))}n`;
      case 'symbol':
        return `Symbol(${cut(value.description ?? '')})`;
      case 'function':
        return 'a closure';
      case 'object':
        if (value === null) return 'null';
        return value instanceof ObjectValue
          ? this.objects.label(cut(kindOf(value)), value)
          : this.record(value, nesting);
      default:
        return String(value);
    }
  }

  /** An error is known by its message. */
  showThrown(value: unknown): string {
    if (!(value instanceof ErrorObject)) return this.show(value);
    const [name, message] = [peek(value, 'name'), peek(value, 'message')];
    const type = typeof name === 'string' && name !== '' ? cut(name) : 'Error';
    return typeof message === 'string' && message !== '' ? `${type}: ${cut(message, MAX_MESSAGE)}` : type;
  }

  /** A property key or a private name, as it is written after a dot or in brackets. */
  showKey(key: unknown): string {
    if (key instanceof PrivateName) return this.show(key);
    return typeof key === 'string' && isPlainName(cut(key)) ? key : `[${this.show(key)}]`;
  }

  private record(record: object, nesting: number): string {
    if (Array.isArray(record)) return this.list(record, record.length, nesting);
    if (isSpan(record)) return `\`${shortText(record)}\``;
    if (record instanceof PrivateName) return this.privateNames.label(cut(record.description), record);
    if (record instanceof Environment || record instanceof PrivateEnvironment) return this.identified(record);
    if (record instanceof SpecConstant) return record.constantName;
    if (record instanceof Reference) return this.reference(record);
    if (record instanceof JumpCompletion) return `${record.type} ${cut(record.target ?? '')}`.trim();
    if (isAbrupt(record)) return `${record.type} ${this.show(record.value)}`;
    if (record instanceof TailCall) return `a tail call of ${this.show(record.func)}`;
    if (record instanceof Set || record instanceof Map) return this.list(record.values(), record.size, nesting);
    if (ArrayBuffer.isView(record) || record instanceof ArrayBuffer) return `${record.byteLength} bytes`;
    if ('configurable' in record) return this.fields(record, descriptorFields(record), nesting);
    if (hasIdentity(record)) return this.identified(record);
    return this.fields(record, Object.keys(record), nesting);
  }

  private identified(record: object): string {
    return this.records.label(remembered(typeNames, record.constructor, typeName), record);
  }

  private reference({ base, referencedName }: Reference): string {
    const name = this.showKey(referencedName);
    if (base === UNRESOLVABLE) return `Reference(${name}, unresolvable)`;
    if (base instanceof Environment) return `Reference(${name} in ${this.show(base)})`;
    return `Reference(${this.show(base)}${name.startsWith('[') ? '' : '.'}${name})`;
  }

  private list(items: Iterable<unknown>, length: number, nesting: number): string {
    if (length === 0) return '« »';
    if (nesting >= MAX_NESTING) return '« … »';
    let [shown, count] = ['', 0];
    for (const item of items) {
      shown += `${count > 0 ? ', ' : ''}${this.show(item, nesting + 1)}`;
      if (++count === MAX_ITEMS) break;
    }
    return length > MAX_ITEMS ? `« ${shown}, … ${length - MAX_ITEMS} more »` : `« ${shown} »`;
  }

  /** Inside another record or a list, the first two fields are enough to know a record by. */
  private fields(record: object, names: readonly string[], nesting: number): string {
    if (nesting >= MAX_NESTING) return '{ … }';
    const limit = nesting === 0 ? MAX_ITEMS : 2;
    let [shown, count] = ['', 0];
    for (const name of names) {
      const value = (record as Record<string, unknown>)[name];
      if (isSpan(value)) continue;
      if (count === limit) return `{ ${shown}, … }`;
      shown += `${count++ > 0 ? ', ' : ''}${name}: ${this.show(value, nesting + 1)}`;
    }
    return count === 0 ? '{ }' : `{ ${shown} }`;
  }
}

const DESCRIPTOR_FIELDS = ['value', 'getter', 'setter', 'writable', 'enumerable', 'configurable'];

/** The fields in the spec's order. */
function descriptorFields(property: object): string[] {
  return DESCRIPTOR_FIELDS.filter((name) => name in property);
}

/** Whether it matters which record this is more than what it holds. */
function hasIdentity(record: object): boolean {
  return (
    record instanceof ExecutionContext || record instanceof Realm || record instanceof SourceFile || 'realm' in record
  );
}

/** A class that has no constructor of its own is a built-in function. */
export function isClass(func: ObjectValue): boolean {
  if ('isClassConstructor' in func) return func.isClassConstructor === true;
  return func instanceof BuiltinFunction && func.sourceText !== undefined;
}

const typeNames = new WeakMap<{ name: string }, string>();

/** The bundler may have put an underscore before a class's name, or a number after it. */
function typeName({ name }: { name: string }): string {
  return [...name].filter((character) => !'_0123456789'.includes(character)).join('');
}

function kindOf(obj: ObjectValue): string {
  if (obj instanceof ProxyObject) return 'Proxy';
  if (obj.isCallable) {
    const name = functionName(obj);
    return `${isClass(obj) ? 'class' : 'function'}${name && ' '}${name}`;
  }
  const name = constructorName(obj) || 'Object';
  return isPrototype(obj) ? `${name}.prototype` : name;
}

export function isPrototype(obj: ObjectValue): boolean {
  const ctor = obj.ownProperty('constructor');
  return ctor?.writable !== undefined && isObject(ctor.value) && peek(ctor.value, 'prototype') === obj;
}
