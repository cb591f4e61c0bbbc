/** Its constructor gives back the object, so a subclass adds its private fields to that. */
class Returning {
  constructor(thing: object) {
    return thing;
  }
}

interface Tag {
  readonly numbering: Numbering;
  readonly id: number;
  /** The name that it had when it was last shown, and the label made of that. */
  name: string;
  label: string;
}

/** A tag kept on the thing itself. A WeakMap with short-lived keys would cost the collector more than the trace. */
class Stamp extends Returning {
  readonly #tag: Tag;

  constructor(thing: object, tag: Tag) {
    super(thing);
    this.#tag = tag;
  }

  static on(thing: object): Tag | undefined {
    return #tag in thing ? thing.#tag : undefined;
  }
}

/** Numbers things from 1, in the order in which they are first shown. */
export class Numbering {
  /** For those that another numbering has stamped. */
  private readonly tags = new WeakMap<object, Tag>();
  private count = 0;

  label(name: string, thing: object): string {
    const stamp = Stamp.on(thing);
    let tag = stamp === undefined || stamp.numbering === this ? stamp : this.tags.get(thing);
    if (tag === undefined) {
      const id = ++this.count;
      tag = { numbering: this, id, name, label: `${name}@${id}` };
      if (stamp === undefined) new Stamp(thing, tag);
      else this.tags.set(thing, tag);
    } else if (tag.name !== name) {
      tag.label = `${name}@${tag.id}`;
      tag.name = name;
    }
    return tag.label;
  }
}
