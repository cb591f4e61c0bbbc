import { type Arguments, Call, type FunctionObject, type Value } from '../index.ts';

export type Job = () => void;

/** A JobCallback Record. This host keeps nothing beside the function. */
export interface JobCallback {
  readonly callback: FunctionObject;
}

/** @spec sec-hostmakejobcallback */
export function HostMakeJobCallback(callback: FunctionObject): JobCallback {
  // 1.
  return { callback };
}

/** @spec sec-hostcalljobcallback */
export function HostCallJobCallback(jobCallback: JobCallback, thisValue: Value, argList: Arguments): Value {
  // 1-2.
  return Call(jobCallback.callback, thisValue, argList);
}
