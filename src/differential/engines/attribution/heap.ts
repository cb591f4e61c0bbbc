/** Remembers the step that last wrote each property, private element and binding. */

import type { ObjectValue } from '../../../spec/index.ts';
import { type Frame, keep, type Moment, type Found, type Write } from './history.ts';

const PROTOTYPE = Symbol('[[Prototype]]');
const MOST_USES = 4;
const MOST_KEYS = 50;

interface Records {
  readonly writes: Map<unknown, Write>;
  /** A binding's declaration, which fixes whether it can be assigned. */
  readonly declarations: Map<unknown, Write>;
  /** Internal slots are not watched, so whatever made the object, or was a built-in method of it, may have set them. */
  readonly uses: Write[];
  maker?: Write;
  /** By marker, the latest step to name the object in a variable. */
  readonly handlers: Map<number, Moment>;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export class Heap {
  private readonly records = new WeakMap<object, Records>();

  /** `moment` is the step that calls the algorithm. */
  write(op: string, subject: unknown, [first, second, third]: readonly unknown[], moment: Moment): void {
    switch (op) {
      case 'OrdinaryDefineOwnProperty':
      case 'PrivateFieldAdd':
      case 'PrivateSet':
        return this.set(first, { moment, key: second, value: third });
      case 'PrivateMethodOrAccessorAdd':
        return this.set(first, { moment, key: (second as { key: unknown }).key, value: second });
      case 'OrdinarySetPrototypeOf':
        return this.set(first, { moment, key: PROTOTYPE, value: second });
      case 'InitializeBinding':
      case 'SetMutableBinding':
        return this.set(subject, { moment, key: first, value: second });
      case 'CreateImmutableBinding':
        this.of(subject)?.declarations.set(first, { moment, key: first, value: undefined });
    }
  }

  /** What an algorithm that is about to run depends on. */
  read(op: string, subject: unknown, [first, second]: readonly unknown[]): Found[] {
    switch (op) {
      case 'OrdinaryGetOwnProperty': {
        const { writes, maker } = this.of(first) as Records;
        if (writes.has(second)) return exact(writes.get(second));
        // A list becomes an array's elements at one stroke.
        return (first as ObjectValue).ownProperty(second as string) ? exact(maker) : [];
      }
      case 'PrivateElementFind':
        return exact(this.of(first)?.writes.get(second));
      case 'OrdinaryGetPrototypeOf':
        return exact(this.of(first)?.writes.get(PROTOTYPE) ?? this.of(first)?.maker, 'prototype');
      case 'GetBindingValue':
        return exact(this.of(subject)?.writes.get(first));
      case 'SetMutableBinding':
        return exact(this.of(subject)?.declarations.get(first), 'declaration');
      case 'OrdinaryOwnPropertyKeys': {
        const { writes, maker } = this.of(first) as Records;
        return loose([maker, ...(writes.size > MOST_KEYS ? [] : writes.values())]);
      }
      case '[[Construct]]':
        return loose([this.of(subject)?.maker]);
      default:
        return [];
    }
  }

  /** A built-in method is called on an object. Gives what may have set its internal slots. */
  use(receiver: unknown, moment: Moment): Found[] {
    const records = this.of(receiver);
    if (records === undefined) return [];
    const reads = loose([records.maker, ...records.uses]);
    keep(records.uses, { moment, key: undefined, value: undefined }, MOST_USES);
    return reads;
  }

  /** An algorithm ends. The first to return an object has made it. */
  finish(frame: Frame, moment: Moment): void {
    const [func, second, third] = frame.args;
    // These put their property straight into the new function.
    if (frame.algorithm.op === 'SetFunctionName') this.set(func, { moment, key: 'name', value: second });
    if (frame.algorithm.op === 'SetFunctionLength') this.set(func, { moment, key: 'length', value: second });
    if (frame.algorithm.op === 'MakeConstructor') this.set(func, { moment, key: 'prototype', value: [second, third] });
    const records = this.of(frame.result);
    if (records) records.maker ??= { moment, key: undefined, value: frame.args };
  }

  handle(object: unknown, moment: Moment): void {
    this.of(object)?.handlers.set(moment.marker, moment);
  }

  handlersOf(object: unknown): Moment[] {
    return [...(this.of(object)?.handlers.values() ?? [])];
  }

  private set(owner: unknown, write: Write): void {
    this.of(owner)?.writes.set(write.key, write);
  }

  private of(owner: unknown): Records | undefined {
    if (!isRecord(owner)) return undefined;
    let records = this.records.get(owner);
    if (!records)
      this.records.set(
        owner,
        (records = { writes: new Map(), declarations: new Map(), uses: [], handlers: new Map() }),
      );
    return records;
  }
}

function exact(write: Write | undefined, kind: Found['kind'] = 'slot'): Found[] {
  return write ? [{ write, kind }] : [];
}

function loose(writes: readonly (Write | undefined)[]): Found[] {
  return writes.flatMap((write) => (write ? { write, kind: 'object' } : []));
}
