/** A thread for the agents of `$262.agent.start`, one after another. It loads the engine that started it. */

import { parentPort, workerData } from 'node:worker_threads';
import type * as Engine from '../../../engine.ts';

const engine = (await import(workerData as string)) as typeof Engine;
parentPort?.on('message', engine.runTest262Agent);
