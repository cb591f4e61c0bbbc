interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** First in, first out, in constant time whatever its length. */
export class Queue<Item> {
  private first: Link<Item> | undefined = undefined;
  private last: Link<Item> | undefined = undefined;

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.last === undefined) this.first = link;
    else this.last.next = link;
    this.last = link;
  }

  peek(): Item | undefined {
    return this.first?.item;
  }

  shift(): Item | undefined {
    const link = this.first;
    this.first = link?.next;
    if (this.first === undefined) this.last = undefined;
    return link?.item;
  }
}
