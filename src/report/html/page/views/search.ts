/** Search by operation. */

import { byId, element, figure, fill, say } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import type { Lookup } from '../model/lookup.ts';

export class Search {
  private readonly input = byId<HTMLInputElement>('search');

  /** `leave` gives the focus back to the tree. */
  constructor(
    private readonly cursor: Cursor,
    private readonly lookup: Lookup,
    leave: () => void,
  ) {
    const names = [...new Set(lookup.calls.map(({ algorithm }) => algorithm.op))].sort();
    fill(
      byId('operations'),
      names.map((name) => element('option', '', name)),
    );
    this.input.addEventListener('input', (event) => {
      const isChosenFromList = !(event instanceof InputEvent) || event.inputType === 'insertReplacementText';
      if (isChosenFromList && this.query !== '') this.go(1);
      else say(this.query && this.count(lookup.operation(this.query).length));
    });
    this.input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'Escape') return;
      event.preventDefault();
      if (event.key === 'Escape') leave();
      else this.go(event.shiftKey ? -1 : 1);
    });
  }

  focus(): void {
    this.input.focus();
    this.input.select();
  }

  go(direction: 1 | -1): void {
    if (this.query === '') return this.focus();
    const matches = this.lookup.operation(this.query);
    if (matches.length === 0) return say(this.count(0));
    say(`${this.query}: ${figure(this.cursor.cycle(matches, direction))} of ${figure(matches.length)}`);
  }

  private get query(): string {
    return this.input.value.trim();
  }

  private count(matches: number): string {
    if (matches === 0) return `No operation in this trace matches “${this.query}”. --trace chooses which are recorded.`;
    return `${figure(matches)} ${matches === 1 ? 'match' : 'matches'}. Enter goes to the next.`;
  }
}
