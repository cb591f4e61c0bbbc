/** `queueMicrotask`, the timers and `performance`. A timer's handle is a number, as on the web, except in the node host. */

import { builtinObject, lazy, type Member, method, toStringTag } from '../../builtins/index.ts';
import {
  activeFunctionName,
  agent,
  type Arguments,
  Call,
  currentRealm,
  requireCallable,
  ToNumber,
  type Value,
} from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';
import type { Cancel } from '../loop/event-loop.ts';
import { TimerHandle } from '../node/timer-handles.ts';

/** As in Node, a delay outside 1 to this many milliseconds is 1. */
const MAX_DELAY = 2 ** 31 - 1;

/** The timers and immediates that are pending, by handle. */
export class TimerTable {
  readonly timeouts = new Map<number, Cancel>();
  readonly immediates = new Map<number, Cancel>();
  /** Those that do not keep the run going. */
  readonly unreferenced = new Set<number>();
  lastHandle = 0;

  countUnreferenced(): number {
    return this.unreferenced.size && [...this.unreferenced].filter((handle) => this.timeouts.has(handle)).length;
  }
}

function guestHandle(handle: number): Value {
  return currentHost().facilities.has('node') ? new TimerHandle(handle) : handle;
}

function queueMicrotask([callback]: Arguments): Value {
  requireCallable(callback, 'the callback of queueMicrotask');
  agent.host.enqueuePromiseJob(() => Call(callback, undefined), currentRealm());
  return undefined;
}

function startTimer([callback, delay, ...args]: Arguments, repeats: boolean): Value {
  requireCallable(callback, `the callback of ${activeFunctionName()}`);
  const requested = ToNumber(delay);
  const milliseconds = requested >= 1 && requested <= MAX_DELAY ? Math.trunc(requested) : 1;
  const [host, realm] = [currentHost(), currentRealm()];
  const { timeouts } = host.timers;
  const handle = ++host.timers.lastHandle;
  const schedule = (): void => void timeouts.set(handle, host.enqueueTimeoutJob(fire, realm, milliseconds));
  const fire = (): void => {
    Call(callback, undefined, args);
    if (repeats && timeouts.has(handle)) schedule();
    else timeouts.delete(handle);
  };
  schedule();
  return guestHandle(handle);
}

function setImmediate([callback, ...args]: Arguments): Value {
  requireCallable(callback, 'the callback of setImmediate');
  const host = currentHost();
  const handle = ++host.timers.lastHandle;
  const fire = (): void => {
    host.timers.immediates.delete(handle);
    Call(callback, undefined, args);
  };
  host.timers.immediates.set(handle, host.loop.setImmediate(host.task(fire, currentRealm())));
  return guestHandle(handle);
}

function clear(pending: Map<number, Cancel>, given: Value): undefined {
  const handle = given instanceof TimerHandle ? given.id : given;
  if (typeof handle !== 'number' && typeof handle !== 'string') return;
  pending.get(Number(handle))?.();
  pending.delete(Number(handle));
}

export const timerGlobals: readonly Member[] = [
  method('queueMicrotask', 1, queueMicrotask),
  method('setTimeout', 1, (args) => startTimer(args, false)),
  method('setInterval', 1, (args) => startTimer(args, true)),
  method('setImmediate', 1, setImmediate),
  method('clearTimeout', 1, ([handle]) => clear(currentHost().timers.timeouts, handle)),
  method('clearInterval', 1, ([handle]) => clear(currentHost().timers.timeouts, handle)),
  method('clearImmediate', 1, ([handle]) => clear(currentHost().timers.immediates, handle)),
  lazy(
    'performance',
    builtinObject({
      members: () => [
        method('now', 0, () => agent.host.reading('timer', performance.now() - currentHost().timeOrigin)),
        toStringTag('Performance'),
      ],
    }),
  ),
];
