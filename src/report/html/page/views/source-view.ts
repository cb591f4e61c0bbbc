/** The program, with the current expression marked. Lines come in blocks, each drawn when it nears the window. */

import type { PageFile, PagePlace } from '../../page-data.ts';
import { byId, element, figure, fill, say, scrollWithin, span } from '../dom.ts';
import type { Cursor } from '../model/cursor.ts';
import type { Lookup } from '../model/lookup.ts';
import { SourceText } from './source-text.ts';

const BLOCK_LINES = 100;
const LINES_OF_MARK = 4;

/** Namesakes, such as the strings given to `eval`, are numbered. */
export function fileNames(files: readonly PageFile[]): string[] {
  const counts = new Map<string, number>();
  return files.map(({ name }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}

export class SourceView {
  private readonly pane = byId('source');
  private readonly chooser = byId<HTMLSelectElement>('files');
  private readonly observer = new IntersectionObserver((entries) => this.sighted(entries), {
    root: this.pane,
    rootMargin: '400px',
  });
  private readonly texts: SourceText[] = [];
  private file = 0;
  private blocks: HTMLElement[] = [];
  private readonly lines = new Map<number, HTMLElement>();
  private mark: PagePlace | undefined;
  /** The line that the keyboard is on. */
  private caret = 1;

  constructor(
    private readonly files: readonly PageFile[],
    private readonly cursor: Cursor,
    private readonly lookup: Lookup,
    private readonly focusTree: () => void,
  ) {
    fill(
      this.chooser,
      fileNames(files).map((name) => element('option', '', name)),
    );
    this.chooser.hidden = files.length === 1;
    this.chooser.addEventListener('change', () => this.show(this.chooser.selectedIndex));
    this.pane.addEventListener('keydown', (event) => this.key(event));
    this.show(0);
  }

  update(): void {
    const [before, mark] = [this.mark, this.cursor.current.place];
    this.mark = mark;
    if (mark !== undefined && mark.file !== this.file) this.show(mark.file);
    for (const [line, drawn] of before === mark ? [] : this.lines) {
      if ([before, mark].some((place) => place && place.line <= line && line <= place.endLine))
        this.drawLine(line, drawn);
    }
    if (mark === undefined) return;
    // As much of a long mark as fits, and its start in any case.
    this.moveCaret(Math.min(mark.endLine, mark.line + LINES_OF_MARK));
    this.moveCaret(mark.line);
  }

  private get text(): SourceText {
    return (this.texts[this.file] ??= new SourceText(this.files[this.file]));
  }

  private show(file: number): void {
    this.chooser.selectedIndex = this.file = file;
    this.observer.disconnect();
    this.lines.clear();
    this.blocks = [];
    if (this.files[file].text === undefined) {
      fill(this.pane, [
        element('p', 'faint empty', 'This text is left out: it lies past the limit on the source that a page holds.'),
      ]);
      return;
    }
    const { lineCount } = this.text;
    for (let first = 0; first < lineCount; first += BLOCK_LINES) {
      const block = element('div', 'block');
      block.style.setProperty('--lines', String(Math.min(BLOCK_LINES, lineCount - first)));
      this.blocks.push(block);
      this.observer.observe(block);
    }
    fill(this.pane, this.blocks);
    this.pane.style.setProperty('--digits', String(String(lineCount).length));
    this.pane.scrollTop = 0;
    this.drawBlock(0);
  }

  private sighted(entries: readonly IntersectionObserverEntry[]): void {
    for (const { isIntersecting, target } of entries)
      if (isIntersecting) this.drawBlock(this.blocks.indexOf(target as HTMLElement));
  }

  private drawBlock(index: number): void {
    const block = this.blocks[index];
    if (block === undefined || block.hasChildNodes()) return;
    const last = Math.min(this.text.lineCount, (index + 1) * BLOCK_LINES);
    for (let line = index * BLOCK_LINES + 1; line <= last; line++) {
      const drawn = element('div', this.lookup.beginningOn(this.file, line).length > 0 ? 'line has-steps' : 'line');
      drawn.dataset.line = String(line);
      drawn.addEventListener('click', () => this.click(line));
      // Clicking again soon goes to the next steps, and selects no word.
      drawn.addEventListener('mousedown', (event) => event.detail > 1 && event.preventDefault());
      this.drawLine(line, drawn);
      this.lines.set(line, drawn);
      block.append(drawn);
    }
  }

  private drawLine(line: number, drawn: HTMLElement): void {
    fill(drawn, [span('text', ...this.text.lineContent(line, this.mark?.file === this.file ? this.mark : undefined))]);
  }

  private moveCaret(line: number): void {
    this.lines.get(this.caret)?.classList.remove('caret');
    this.caret = Math.max(1, Math.min(this.text.lineCount, line));
    const block = Math.floor((this.caret - 1) / BLOCK_LINES);
    for (const index of [block - 1, block, block + 1]) this.drawBlock(index);
    const drawn = this.lines.get(this.caret);
    if (drawn === undefined) return;
    drawn.classList.add('caret');
    scrollWithin(this.pane, drawn.querySelector('mark') ?? drawn);
  }

  private click(line: number): void {
    // Selecting text is no request to jump.
    if (getSelection()?.isCollapsed === false) return;
    this.jump(line);
    this.focusTree();
  }

  private jump(line: number): void {
    const rows = this.lookup.onLine(this.file, line);
    if (rows.length === 0)
      return say(`Line ${line} has no steps in this trace. A trace made with --trace all has every step.`);
    say(`Line ${line}: ${figure(this.cursor.cycle(rows))} of ${figure(rows.length)}`);
  }

  private key(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.jump(this.caret);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      this.moveCaret(this.caret + (event.key === 'ArrowDown' ? 1 : -1));
      say(`Line ${this.caret}: ${this.lines.get(this.caret)?.textContent.trim().slice(0, 200) ?? ''}`);
    } else return;
    event.preventDefault();
  }
}
