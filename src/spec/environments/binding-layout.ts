export type BindingKind = 'mutable' | 'deletable' | 'immutable' | 'strict-immutable';

/**
 * The names of a declarative environment's bindings, and the slot and kind of each. Layouts never change, and each
 * remembers its extensions, so that all the environments of one scope share one layout.
 */
export class BindingLayout {
  private extensions: Map<string, BindingLayout> | undefined = undefined;

  /** The two tables are shared with extensions, which append to them: entries from `size` on are not this layout's. */
  constructor(
    private readonly slots = new Map<string, number>(),
    readonly kinds: BindingKind[] = [],
    readonly size = 0,
  ) {}

  /** The slot of a name, or -1. */
  slotOf(name: string): number {
    const slot = this.slots.get(name);
    return slot !== undefined && slot < this.size ? slot : -1;
  }

  with(name: string, kind: BindingKind): BindingLayout {
    const { size } = this;
    const known = this.extensions?.get(name);
    if (known?.kinds[size] === kind) return known;
    const { slots, kinds } = this.kinds.length === size && size > 0 ? this : this.without(name);
    slots.set(name, size);
    kinds.push(kind);
    const extension = new BindingLayout(slots, kinds, size + 1);
    (this.extensions ??= new Map()).set(name, extension);
    return extension;
  }

  /** A copy, with tables of its own, in which the other names keep their slots. */
  without(name: string): BindingLayout {
    const kept = new Map<string, number>();
    for (const [other, slot] of this.slots) {
      if (slot >= this.size) break;
      if (other !== name) kept.set(other, slot);
    }
    return new BindingLayout(kept, this.kinds.slice(0, this.size), this.size);
  }
}
