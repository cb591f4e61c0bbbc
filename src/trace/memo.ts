const MAX_ENTRIES = 10_000;

/** Remembers what a function gives for each key, and starts afresh when that gets to be much, to keep memory flat. */
export class Memo<Key, Result extends object | string> {
  private readonly results = new Map<Key, Result>();

  constructor(private readonly compute: (key: Key) => Result) {}

  get(key: Key): Result {
    let result = this.results.get(key);
    if (result === undefined) {
      if (this.results.size >= MAX_ENTRIES) this.results.clear();
      this.results.set(key, (result = this.compute(key)));
    }
    return result;
  }
}
