/** Its constructor gives back the object, so a subclass adds its private fields to that. */
class Returning {
  constructor(thing: object) {
    return thing;
  }
}

/** A number kept on the thing itself. A WeakMap with short-lived keys would cost the collector more than the trace. */
class Stamp extends Returning {
  readonly #numbering: Numbering;
  readonly #id: number;

  constructor(thing: object, numbering: Numbering, id: number) {
    super(thing);
    this.#numbering = numbering;
    this.#id = id;
  }

  static isOn(thing: object): boolean {
    return #id in thing;
  }

  static idOn(thing: object, numbering: Numbering): number | undefined {
    return #id in thing && thing.#numbering === numbering ? thing.#id : undefined;
  }
}

/** Numbers things from 1, in the order in which they are first shown. */
export class Numbering {
  /** For those that another numbering has stamped. */
  private readonly ids = new WeakMap<object, number>();
  private count = 0;

  label(name: string, thing: object): string {
    return `${name}@${Stamp.idOn(thing, this) ?? this.ids.get(thing) ?? this.add(thing)}`;
  }

  private add(thing: object): number {
    const id = ++this.count;
    if (Stamp.isOn(thing)) this.ids.set(thing, id);
    else new Stamp(thing, this, id);
    return id;
  }
}
