/**
 * The process of an engine that runs inside Node. The engine has a thread of its own, so that it can have a deep
 * stack, and so that the process notices the end of its input, and ends, even while a program hangs.
 */

import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import { sleep } from '../../host/loop/sleep.ts';
import type { Adapter, AdapterSettings } from './adapters/adapter.ts';
import { encodeMessage, type Tag } from './wire.ts';

const ADAPTERS = {
  reference: () => import('./adapters/reference.ts'),
  node: () => import('./adapters/node/run.ts'),
  quickjs: () => import('./adapters/quickjs.ts'),
  engine262: () => import('./adapters/engine262.ts'),
  babel: () => import('./adapters/babel.ts'),
  typescript: () => import('./adapters/typescript.ts'),
  esbuild: () => import('./adapters/esbuild.ts'),
  swc: () => import('./adapters/swc.ts'),
  oxc: () => import('./adapters/oxc.ts'),
  terser: () => import('./adapters/terser.ts'),
  transform: () => import('./adapters/transform.ts'),
};

export interface ServerSettings extends AdapterSettings {
  readonly adapter: keyof typeof ADAPTERS;
  readonly stackMegabytes: number;
}

const MAX_HEAP_MEGABYTES = 2048;

/** Writes at once, so that nothing is lost if the program then hangs or the engine dies. */
function send(tag: Tag, payload: unknown): void {
  const bytes = Buffer.from(encodeMessage(tag, payload));
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      sleep(1);
    }
  }
}

function supervise(settings: ServerSettings): void {
  const worker = new Worker(new URL(import.meta.url), {
    workerData: settings,
    resourceLimits: { stackSizeMb: settings.stackMegabytes, maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES },
  });
  worker.on('error', (error) => {
    writeSync(2, `${String(error)}\n`);
    process.exit(1);
  });
  createInterface({ input: process.stdin })
    .on('line', (line) => worker.postMessage(line))
    .on('close', () => process.kill(process.pid, 'SIGKILL'));
}

async function serve(settings: ServerSettings): Promise<void> {
  let adapter: Adapter;
  try {
    adapter = await (await ADAPTERS[settings.adapter]()).createAdapter(settings);
  } catch (error) {
    return send('failed', String((error as Error)?.message ?? error).split('\n')[0]);
  }
  (parentPort as MessagePort).on('message', async (request: string) => {
    try {
      send('end', await adapter(JSON.parse(request), (line) => send('line', line)));
    } catch (fault) {
      // The engine may be in any state now, so the process ends.
      writeSync(2, `${String(fault)}\n`);
      process.exit(1);
    }
  });
  send('ready', adapter.introduction ?? '');
}

if (isMainThread) supervise(JSON.parse(process.argv[2]));
else await serve(workerData);
