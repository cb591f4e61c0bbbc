/** Properties: each store, the stores that fail, and the reads that find nothing or something inherited. */

import { ECMAScriptFunction } from '../../../evaluator/index.ts';
import {
  ArrayObject,
  BuiltinFunction,
  explainFailedSet,
  isObject,
  type ObjectValue,
  peek,
  PrivateName,
  type PropertyDescriptor,
  type PropertyKey,
  ProxyObject,
  type Reference,
  type StoredProperty,
  SuperReference,
  type Value,
} from '../../../spec/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { updateRemark } from './variables.ts';

const ATTRIBUTES = { writable: 'read-only', enumerable: 'not enumerable', configurable: 'not configurable' } as const;

/** The nearest property with that key along the stored prototype chain, and whether it is the object's own. */
export function lookUp(obj: unknown, key: unknown): (StoredProperty & { readonly isOwn: boolean }) | undefined {
  if (!isObject(obj as Value)) return undefined;
  if (key instanceof PrivateName) {
    const element = (obj as ObjectValue).privateElements?.get(key);
    return element?.kind === 'field'
      ? { value: element.value, writable: true, enumerable: false, configurable: false, isOwn: true }
      : undefined;
  }
  if (isObject(key as Value)) return undefined;
  for (let holder: ObjectValue | null = obj as ObjectValue; holder !== null; holder = holder.prototype) {
    const property = holder.ownProperty(typeof key === 'symbol' ? key : String(key));
    if (property !== undefined) return { ...property, isOwn: holder === obj };
  }
  return undefined;
}

/** What a store or a definition does to the property that was found before it. */
export function displaced(narrator: Narrator, old: ReturnType<typeof lookUp>): string {
  if (old === undefined) return '';
  if (old.writable === undefined)
    return `, ${old.isOwn ? 'in place of an' : 'which hides the inherited'} accessor without calling it`;
  return `, ${old.isOwn ? 'over' : 'which hides the inherited'} ${narrator.preview.show(old.value)}`;
}

interface Write {
  readonly old: ReturnType<typeof lookUp>;
  /** The object as it was. */
  readonly target: () => string;
}

const receiverOf = (ref: Reference): Value => (ref instanceof SuperReference ? ref.thisValue : (ref.base as Value));

export class PropertyTeller {
  constructor(private readonly narrator: Narrator) {}

  read(frame: Frame, ref: Reference): void {
    const { narrator } = this;
    const { preview } = narrator;
    const { result, position } = frame;
    const key = ref.referencedName as PropertyKey;
    let hops = -1;
    const finder = frame.innermost(({ op }) => {
      if (op === 'OrdinaryGet') hops++;
      return op === '[[Get]]' || op === 'OrdinaryGet';
    });
    const say = (text: () => string): void =>
      narrator.say(frame, { kind: 'read', span: position, marker: finder.marker, text });
    if (finder.algorithm.clause.startsWith('sec-arguments-exotic'))
      return say(() => `→ ${preview.show(result)}: in sloppy code, arguments is tied to the parameters`);
    if (finder.op !== 'OrdinaryGet') return;
    const holder = finder.args[0] as ObjectValue;
    const property = holder.ownProperty(key);
    if (property === undefined) {
      if (result === undefined && holder.prototype === null)
        say(() => `→ undefined: ${preview.show(ref.base)} has no property ${preview.key(key)}, own or inherited`);
    } else if (property.writable === undefined) {
      if (property.getter === undefined) say(() => `→ undefined: ${preview.key(key)} has a setter but no getter`);
    } else if (hops > 0 || ref instanceof SuperReference) {
      const isUsual =
        result instanceof BuiltinFunction ||
        (result instanceof ECMAScriptFunction && result.homeObject === holder && hops === 1);
      if (!isUsual || key === 'constructor')
        say(() => `→ ${preview.show(result)}, inherited from ${preview.show(holder)}`);
    }
  }

  beginWrite(frame: Frame, ref: Reference): void {
    const { narrator } = this;
    const { preview } = narrator;
    const receiver = receiverOf(ref);
    const target = narrator.snapshot(frame, () => preview.show(receiver));
    frame.state = { old: lookUp(receiver, ref.referencedName), target } satisfies Write;
  }

  endWrite(frame: Frame, ref: Reference): void {
    const { narrator } = this;
    const { preview } = narrator;
    const { site } = frame;
    const { old, target } = frame.state as Write;
    const [receiver, key, value] = [receiverOf(ref), ref.referencedName as PropertyKey, frame.args[1]];
    if (frame.last?.result === false) {
      const { marker } = frame.innermost(
        ({ result, op }) => result === false && !op.startsWith('Is') && op !== 'ToBoolean' && op !== 'Call',
      );
      const reason =
        receiver instanceof ProxyObject ? 'the proxy refuses it' : explainFailedSet(receiver, key).split(': ').at(-1);
      const text = (): string => `has no effect: ${reason}, and sloppy code ignores the failure`;
      return narrator.say(frame, { kind: 'store', span: site, marker, text });
    }
    const setter = frame.innermost(({ op }) => op.includes('Set'));
    if (setter.op === 'TypedArraySetElement') {
      const text = (): string =>
        'has no effect: the index is outside the typed array, which is no error even in strict code';
      return narrator.say(frame, { kind: 'store', span: site, marker: setter.testedMarker, text });
    }
    // A setter or a trap has its own row.
    const now = lookUp(receiver, key);
    const isHandled =
      setter.algorithm.clause.startsWith('sec-proxy') ||
      (old !== undefined && old.writable === undefined) ||
      (ref.referencedName instanceof PrivateName && now === undefined);
    if (isHandled) return;
    const brief = narrator.takeHeld(value, site);
    const text = (): string => {
      const store = `${setter.op === 'SetValueInBuffer' ? 'converts and sets' : 'sets'} ${preview.key(key)} = ${brief ? `${brief} → ` : ''}${preview.show(value)}`;
      const rest = `${displaced(narrator, old)}${updateRemark(frame)}`;
      return receiver instanceof ArrayObject
        ? `${store}${rest}; the array is now ${preview.show(receiver)}`
        : `${store} on ${target()}${rest}`;
    };
    narrator.say(frame, { kind: 'store', span: site, marker: frame.calledAt, text });
  }
}

/** What built-in functions and literals do to properties. */
export function propertyRules(narrator: Narrator): Rules {
  const { preview } = narrator;

  /** An array is shown whole in the row of the call, and a new object in its result. */
  function isProgramsObject({ builtin, parent, args: [obj] }: Frame): boolean {
    if (builtin === undefined || obj instanceof ArrayObject || parent?.op === 'SetIntegrityLevel') return false;
    return builtin.args.slice(0, 2).flat().includes(obj);
  }

  const change = (describe: (frame: Frame) => string): Rule => ({
    enter(frame) {
      frame.state = !frame.isQuiet && isProgramsObject(frame) && { old: lookUp(frame.args[0], frame.args[1]) };
    },
    exit(frame) {
      if (frame.state)
        narrator.say(frame, { kind: 'store', span: frame.site, marker: frame.calledAt, text: () => describe(frame) });
    },
  });

  function definition({ args: [obj, key, desc] }: Frame): string {
    const property = (obj as ObjectValue).ownProperty(key as PropertyKey) ?? (desc as PropertyDescriptor);
    const what = property.writable === undefined ? 'as an accessor' : `= ${preview.show(property.value)}`;
    const limits = Object.entries(ATTRIBUTES).flatMap(([name, words]) =>
      property[name as keyof typeof ATTRIBUTES] === false ? words : [],
    );
    return `defines ${preview.key(key)} ${what}${limits.length > 0 ? `: ${limits.join(', ')}` : ''}`;
  }

  return {
    Set: change(({ args: [, key, value], state }) => {
      const { old } = state as Write;
      return `stores ${preview.key(key)} = ${preview.show(value)}${old?.writable === undefined ? '' : displaced(narrator, old)}`;
    }),
    DefinePropertyOrThrow: change(definition),
    DeletePropertyOrThrow: change(({ args }) => `deletes ${preview.key(args[1])}`),
    CreateDataPropertyOrThrow: {
      enter(frame) {
        const old =
          frame.parent?.op === 'PropertyDefinitionEvaluation' ? lookUp(frame.args[0], frame.args[1]) : undefined;
        const [, key, value] = frame.args;
        const text = (): string =>
          `defines ${preview.key(key)} = ${preview.show(value)} again${displaced(narrator, old)}`;
        if (old?.isOwn) narrator.say(frame, { kind: 'store', span: frame.site, marker: frame.calledAt, text });
      },
    },
    HasProperty: {
      exit(frame) {
        const [obj, key] = frame.args;
        const isHole = (): boolean => Number(key) < (peek(obj as ObjectValue, 'length') as number);
        const text = (): string =>
          `there is no element ${preview.key(key)}${isHole() ? ': it is a hole' : ' any more'}`;
        if (
          frame.result === false &&
          obj instanceof ArrayObject &&
          typeof key === 'string' &&
          frame.builtin !== undefined
        )
          narrator.say(frame, { kind: 'read', span: frame.site, marker: frame.calledAt, text });
      },
    },
    OrdinaryOwnPropertyKeys: {
      exit(frame) {
        const keys = frame.result as PropertyKey[];
        const [obj] = frame.args as ObjectValue[];
        const created = obj.shape.keys();
        if (
          keys.length !== created.length ||
          keys.every((key, index) => typeof key === 'symbol' || key === created[index])
        )
          return;
        const text = (): string =>
          `the keys come as ${preview.list(keys)}: integers ascending, then strings as created, then symbols`;
        narrator.say(frame, { kind: 'read', span: frame.site, marker: frame.firstMarker, text });
      },
    },
  };
}
