import { type Member, method } from '../../../builtins/index.ts';
import { ToNumber } from '../../../spec/index.ts';
import { sleep } from '../../../host/loop/sleep.ts';

/** What `$262.agent` has in every agent. */
export const CLOCK_MEMBERS: readonly Member[] = [
  method('sleep', 1, ([milliseconds]) => void sleep(ToNumber(milliseconds) || 0)),
  method('monotonicNow', 0, () => performance.timeOrigin + performance.now()),
];
