import { isArrayIndex, type PropertyKey } from '../index.ts';

/**
 * Which fast paths apply to an object. A subclass that overrides an internal method for properties or prototypes says
 * 'exotic', or 'indexed' if it is ordinary for every key that does not spell a number.
 */
export type Behaviour = 'ordinary' | 'array' | 'indexed' | 'exotic';

/** A property's slot and attributes, packed into one small integer. */
export type Place = number;

export const ABSENT: Place = -1;

// The attributes.
export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
/** The slot holds the getter and the setter. */
export const ACCESSOR = 8;
/** The slot may still hold a LazyValue. */
export const LAZY = 16;
/** Those of a property made by assignment. */
export const PLAIN = WRITABLE | ENUMERABLE | CONFIGURABLE;

const ATTRIBUTE_BITS = 5;

function packPlace(slot: number, attributes: number): Place {
  return (slot << ATTRIBUTE_BITS) | attributes;
}

export function slotAt(place: Place): number {
  return place >> ATTRIBUTE_BITS;
}

export function attributesAt(place: Place): number {
  return place & ((1 << ATTRIBUTE_BITS) - 1);
}

/** An object with more properties is taken for a dictionary. */
const MAX_SHARED_SLOTS = 128;
/** All extensions are forgotten when there are this many, so that keys which no program uses any more are let go. */
const MAX_EXTENSIONS = 50_000;

/**
 * The keys of an object's stored properties, in order of creation, with the place of each. Objects that got the same
 * properties in the same order share a shape. Any change gives the object another shape, so what has been learnt about a
 * shape holds for as long as an object has it.
 */
export class Shape {
  private static readonly extended: Shape[] = [];
  private static extensionCount = 0;

  /** Whether the internal methods must be asked, for some keys at least. */
  readonly isExotic: boolean;
  private extensions: Map<PropertyKey, Shape> | undefined = undefined;
  /** Another extension of the same shape by the same key, with other attributes. */
  private alternative: Shape | undefined = undefined;
  private nameList: readonly string[] | undefined = undefined;
  private keyList: readonly PropertyKey[] | undefined = undefined;

  /**
   * @param places Extensions append to this table: entries from `slotCount` on are not this shape's.
   * @param isShared If not, one object has the shape, and its next shape takes over the table.
   * @param mayHaveIndex False only if no key is an array index.
   * @param isPlain Whether it is shared, and all its properties have the attributes PLAIN.
   */
  constructor(
    readonly behaviour: Behaviour,
    private readonly places = new Map<PropertyKey, Place>(),
    readonly slotCount = 0,
    readonly isShared = true,
    readonly mayHaveIndex = false,
    readonly isPlain = isShared,
    private readonly lastAttributes = 0,
  ) {
    this.isExotic = behaviour === 'exotic' || behaviour === 'indexed';
  }

  /** How many keys it has. */
  get size(): number {
    return this.isShared ? this.slotCount : this.places.size;
  }

  find(key: PropertyKey): Place {
    if (this.slotCount === 0) return ABSENT;
    const place = this.places.get(key);
    return place !== undefined && slotAt(place) < this.slotCount ? place : ABSENT;
  }

  keys(): readonly PropertyKey[] {
    return (this.keyList ??= Array.from(this.places.keys()).slice(0, this.size));
  }

  /** The string keys of the enumerable properties, oldest first. */
  enumerableNames(): readonly string[] {
    const isEnumerableName = (key: PropertyKey): key is string =>
      typeof key === 'string' && (this.find(key) & ENUMERABLE) !== 0;
    return (this.nameList ??= this.keys().filter(isEnumerableName));
  }

  /** With a key that it lacks, in the slot `slotCount`. */
  with(key: PropertyKey, attributes: number): Shape {
    let known = this.extensions?.get(key);
    while (known !== undefined && known.lastAttributes !== attributes) known = known.alternative;
    return known ?? this.extend(key, attributes);
  }

  /** With other attributes for a key that it has. */
  withAttributes(key: PropertyKey, attributes: number): Shape {
    const place = packPlace(slotAt(this.find(key)), attributes);
    return this.unshared(this.tableToChange().set(key, place));
  }

  /** Without a key that it has. The key's slot stays unused. */
  without(key: PropertyKey): Shape {
    const places = this.tableToChange();
    places.delete(key);
    return this.unshared(places);
  }

  /** With the same keys in the first slots. */
  compacted(): Shape {
    const places = new Map<PropertyKey, Place>();
    for (const key of this.keys()) places.set(key, packPlace(places.size, attributesAt(this.find(key))));
    return new Shape(this.behaviour, places, places.size, false, this.keys().some(isArrayIndex));
  }

  private extend(key: PropertyKey, attributes: number): Shape {
    const { slotCount } = this;
    const isShared = this.isShared && slotCount < MAX_SHARED_SLOTS;
    const canAppend = isShared && slotCount > 0 && this.places.size === slotCount;
    const places = canAppend ? this.places : this.tableToChange();
    const mayHaveIndex = this.mayHaveIndex || isArrayIndex(key);
    const isPlain = isShared && this.isPlain && attributes === PLAIN;
    const extension = new Shape(this.behaviour, places, slotCount + 1, isShared, mayHaveIndex, isPlain, attributes);
    places.set(key, packPlace(slotCount, attributes));
    if (isShared) this.remember(key, extension);
    return extension;
  }

  private remember(key: PropertyKey, extension: Shape): void {
    if (++Shape.extensionCount > MAX_EXTENSIONS) {
      for (const shape of Shape.extended.splice(0)) shape.extensions = undefined;
      Shape.extensionCount = 0;
    }
    if (this.extensions === undefined) {
      Shape.extended.push(this);
      this.extensions = new Map();
    }
    extension.alternative = this.extensions.get(key);
    this.extensions.set(key, extension);
  }

  private tableToChange(): Map<PropertyKey, Place> {
    if (!this.isShared) return this.places;
    const copy = new Map<PropertyKey, Place>();
    for (const key of this.places.keys()) {
      if (copy.size === this.slotCount) break;
      copy.set(key, this.places.get(key) as Place);
    }
    return copy;
  }

  private unshared(places: Map<PropertyKey, Place>): Shape {
    return new Shape(this.behaviour, places, this.slotCount, false, this.mayHaveIndex);
  }
}

export const EMPTY_SHAPE = new Shape('ordinary');
export const EMPTY_ARRAY_SHAPE = new Shape('array');

export const EMPTY_SHAPES: Readonly<Record<Behaviour, Shape>> = {
  ordinary: EMPTY_SHAPE,
  array: EMPTY_ARRAY_SHAPE,
  indexed: new Shape('indexed'),
  exotic: new Shape('exotic'),
};
