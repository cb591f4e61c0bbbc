import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes a file, and returns its path. */
export type WriteFile = (name: string, text: string) => string;

/** The files that `action` writes are removed when it is done. */
export async function withScratchFolder<Result>(action: (write: WriteFile) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'spec-eval-'));
  try {
    return await action((name, text) => {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    });
  } finally {
    // Windows holds on to the files of a process that has just been killed.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
