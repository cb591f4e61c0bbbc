import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChannelReader, ChannelWriter, createChannelMemory, PAGE_COUNT, PAGE_SIZE } from './channel.ts';
import { superviseTask } from './supervise.ts';

const [{ text: WRITER }] = buildSync({
  stdin: {
    contents: `import { parentPort as port } from 'node:worker_threads';
      import { ChannelWriter } from './channel.ts';
      port.on('message', ({ memory, task: { writes, spins } }) => {
        const channel = new ChannelWriter(memory, () => port.postMessage('page'));
        for (const [stream, piece, count] of writes) channel.write(stream, piece.repeat(count));
        while (spins);
        port.postMessage({ kind: 'completed' });
      });`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles;

const NO_LIMITS = { timeoutSeconds: Infinity, maxMegabytes: Infinity };

/** Neighbours of one stream are joined. */
function joined(texts) {
  const runs = [];
  for (const [stream, text] of texts) {
    if (runs.at(-1)?.[0] === stream) runs.at(-1)[1] += text;
    else runs.push([stream, text]);
  }
  return JSON.stringify(runs);
}

test('all that is written arrives, in its order and in whole characters', async () => {
  const worker = new Worker(WRITER, { eval: true });
  const write = fc.tuple(
    fc.constantFrom('stdout', 'stderr'),
    fc.constantFrom('a', 'é', '→', '😀'),
    fc.oneof(
      fc.integer({ min: 1, max: 50 }),
      fc.constantFrom(1, 2, 3, 4, 8, 16).map((n) => (n * PAGE_SIZE) / 4 - (n % 2)),
    ),
  );
  const property = fc.asyncProperty(fc.array(write, { maxLength: 12 }), async (writes) => {
    const read = [];
    const supervision = { ...NO_LIMITS, write: async ({ stream, bytes }) => void read.push([stream, String(bytes)]) };
    await superviseTask(worker, { writes }, supervision);
    return joined(read) === joined(writes.map(([stream, piece, count]) => [stream, piece.repeat(count)]));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 }).finally(() => worker.terminate());
});

test('what a stopped writer has left on any page can still be read', () => {
  const memory = createChannelMemory();
  const [writer, reader] = [new ChannelWriter(memory, () => {}), new ChannelReader(memory)];
  const written = Array.from({ length: PAGE_COUNT }, (_, page) => [page % 2 ? 'stderr' : 'stdout', `${page}`]);
  for (const [stream, text] of written) writer.write(stream, text);
  expect(written.map(() => reader.read()).map(({ stream, bytes }) => [stream, String(bytes)])).toEqual(written);
  expect(reader.read()).toBeUndefined();
});

test('a writer that spins is not excused by a slow reader', async () => {
  const worker = new Worker(WRITER, { eval: true });
  const writes = ['stdout', 'stderr', 'stdout'].map((stream) => [stream, 'a', 1]);
  // The reader does not go on until the writer has been stopped.
  const stopped = new Promise((resolve) => worker.once('exit', resolve));
  const supervision = { ...NO_LIMITS, timeoutSeconds: 0.5, excusesWaiting: true, write: () => stopped };
  await expect(superviseTask(worker, { writes, spins: true }, supervision)).rejects.toThrow(/more than 0.5 s/);
});
