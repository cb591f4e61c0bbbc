/** What a run prints, in little memory: the first blocks of lines are kept, and of the others only a digest. */

import type { Stream } from '../host/host.ts';
import type { OutputDifference, OutputLine } from './comparison.ts';

const BLOCK_LINES = 1000;
const BLOCK_LENGTH = 1 << 18;
const KEPT_BLOCKS = 10;

interface Block {
  readonly index: number;
  readonly linesBefore: number;
  readonly lines: OutputLine[];
}

export class OutputRecord {
  lineCount = 0;
  readonly kept: Block[] = [];
  /** The first block that differs from the other record's. */
  mismatch: Block | undefined = undefined;
  readonly digests: string[] = [];
  private block: Block = { index: 0, linesBefore: 0, lines: [] };
  private length = 0;

  /** @param other A closed record to hold this one against. */
  constructor(private readonly other?: OutputRecord) {}

  /** The text is whole lines, as `console` prints them. */
  add(stream: Stream, text: string): void {
    for (const line of (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n')) {
      if (this.block.lines.length >= BLOCK_LINES || this.length >= BLOCK_LENGTH) this.close();
      this.block.lines.push({ stream, text: line });
      this.length += line.length;
      this.lineCount++;
    }
  }

  /** Ends a block. Call it once more when the run is over. */
  close(): void {
    const { block } = this;
    // Loaded here, to keep it out of the engine's start-up.
    const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
    const digest = hash.update(JSON.stringify(block.lines)).digest('base64');
    this.digests.push(digest);
    if (block.index < KEPT_BLOCKS) this.kept.push(block);
    if (digest !== this.other?.digests[block.index]) this.mismatch ??= block;
    this.block = { index: block.index + 1, linesBefore: this.lineCount, lines: [] };
    this.length = 0;
  }
}

/**
 * @param alternative It was held against `standard`.
 * @param repeatStandard Runs the standard side again, for lines that were not kept.
 */
export function firstDifference(
  standard: OutputRecord,
  alternative: OutputRecord,
  repeatStandard: (record: OutputRecord) => void,
): OutputDifference | null {
  if (alternative.mismatch === undefined && alternative.lineCount === standard.lineCount) return null;
  // With no mismatch, its output stops where one of the standard's blocks ends.
  const { index, linesBefore, lines } = alternative.mismatch ?? {
    index: alternative.digests.length,
    linesBefore: alternative.lineCount,
    lines: [],
  };
  let block: Block | undefined = standard.kept[index];
  if (block === undefined && index < standard.digests.length) {
    const again = new OutputRecord(alternative);
    repeatStandard(again);
    block = again.mismatch;
  }
  const expected = block?.lines ?? [];
  let offset = 0;
  while (offset < lines.length && isSameLine(lines[offset], expected[offset])) offset++;
  return { line: linesBefore + offset + 1, standard: expected[offset] ?? null, alternative: lines[offset] ?? null };
}

function isSameLine(line: OutputLine, other: OutputLine | undefined): boolean {
  return line.stream === other?.stream && line.text === other.text;
}
