/** The functions of Atomics by which agents wait for each other. */

import {
  activeFunctionName,
  AddWaiter,
  AgentCanSuspend,
  AgentSignifier,
  type Arguments,
  CreateDataPropertyOrThrow,
  EnqueueAtomicsWaitAsyncTimeoutJob,
  EnterCriticalSection,
  GetValueFromBuffer,
  GetWaiterList,
  intrinsic,
  IsSharedArrayBuffer,
  LeaveCriticalSection,
  NewPromiseCapability,
  NotifyWaiter,
  type ObjectValue,
  OrdinaryObjectCreate,
  RemoveWaiters,
  type SharedDataBlock,
  SuspendThisAgent,
  throwTypeError,
  ToBigInt64,
  ToInt32,
  ToIntegerOrInfinity,
  ToNumber,
  TypedArrayElementType,
  type Value,
  type WaiterRecord,
} from '../../spec/index.ts';
import { ValidateAtomicAccess, ValidateIntegerTypedArray } from './validation.ts';

/** @spec sec-atomics.wait */
export function Atomics_wait([ta, index, value, timeout]: Arguments): Value {
  // 1.
  return DoWait('sync', ta, index, value, timeout);
}

/** @spec sec-atomics.waitasync */
export function Atomics_waitAsync([ta, index, value, timeout]: Arguments): Value {
  // 1.
  return DoWait('async', ta, index, value, timeout);
}

function asyncResult(isAsync: boolean, value: Value): ObjectValue {
  const resultObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  CreateDataPropertyOrThrow(resultObj, 'async', isAsync);
  CreateDataPropertyOrThrow(resultObj, 'value', value);
  return resultObj;
}

/** @spec sec-dowait */
function DoWait(mode: 'sync' | 'async', ta: Value, index: Value, value: Value, timeout: Value): Value {
  // 1.
  const taRecord = ValidateIntegerTypedArray(ta, true);
  // 2.
  const buffer = taRecord.object.viewedArrayBuffer;
  // 3.
  if (!IsSharedArrayBuffer(buffer)) throwTypeError(`${activeFunctionName()} needs a view of a SharedArrayBuffer`);
  // 4.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  // 5-6.
  const elementType = TypedArrayElementType(taRecord.object);
  // 7.
  const expected = elementType === 'bigint64' ? ToBigInt64(value) : ToInt32(value);
  // 8.
  const timeoutNumber = ToNumber(timeout);
  // 9-11.
  const realTimeout = Number.isNaN(timeoutNumber) ? Infinity : Math.max(timeoutNumber, 0);
  // 12.
  if (mode === 'sync' && !AgentCanSuspend()) throwTypeError('this agent may not block: use Atomics.waitAsync');
  // 13-14.
  const waiterList = GetWaiterList(buffer.block as SharedDataBlock, byteIndexInBuffer);
  // 15-16.
  const promiseCapability = mode === 'sync' ? 'blocking' : NewPromiseCapability(intrinsic('%Promise%'));
  // 17. no notification can come between the comparison and the wait
  EnterCriticalSection(waiterList);
  // 18.
  const witness = GetValueFromBuffer(buffer, byteIndexInBuffer, elementType, true, 'seq-cst');
  // 19.
  if (expected !== witness) {
    // 19.a.
    LeaveCriticalSection(waiterList);
    // 19.b.
    if (mode === 'sync') return 'not-equal';
    // 19.c-e.
    return asyncResult(false, 'not-equal');
  }
  // 20.
  if (realTimeout === 0 && mode === 'async') {
    // 20.a-b.
    LeaveCriticalSection(waiterList);
    // 20.c-e.
    return asyncResult(false, 'timed-out');
  }
  // 21.
  const thisAgent = AgentSignifier();
  // 22-26.
  const waiterRecord: WaiterRecord = {
    agentSignifier: thisAgent,
    promiseCapability,
    timeout: realTimeout,
    result: 'ok',
    row: 0,
  };
  // 27.
  AddWaiter(waiterList, waiterRecord);
  // 28.
  if (mode === 'sync') {
    // 28.a.
    SuspendThisAgent(waiterList, waiterRecord);
  }
  // 29.
  else if (realTimeout !== Infinity) {
    // 29.a.
    EnqueueAtomicsWaitAsyncTimeoutJob(waiterList, waiterRecord);
  }
  // 30.
  LeaveCriticalSection(waiterList);
  // 31.
  if (promiseCapability === 'blocking') return waiterRecord.result;
  // 32-34.
  return asyncResult(true, promiseCapability.promise);
}

/** @spec sec-atomics.notify */
export function Atomics_notify([ta, index, count]: Arguments): Value {
  // 1.
  const taRecord = ValidateIntegerTypedArray(ta, true);
  // 2.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  // 3.
  if (count === undefined) {
    // 3.a.
    count = Infinity;
  } else {
    // 4.
    // 4.a.
    const intCount = ToIntegerOrInfinity(count);
    // 4.b.
    count = Math.max(intCount, 0);
  }
  // 5-6.
  const buffer = taRecord.object.viewedArrayBuffer;
  // 7. nothing can wait on memory that is not shared
  if (!IsSharedArrayBuffer(buffer)) return 0;
  // 8.
  const waiterList = GetWaiterList(buffer.block as SharedDataBlock, byteIndexInBuffer);
  // 9.
  EnterCriticalSection(waiterList);
  // 10.
  const waiters = RemoveWaiters(waiterList, count);
  // 11.
  for (const waiterRecord of waiters) {
    // 11.a.
    NotifyWaiter(waiterList, waiterRecord);
  }
  // 12.
  LeaveCriticalSection(waiterList);
  // 13-14.
  return waiters.length;
}

/** @spec sec-atomics.pause */
export function Atomics_pause(): Value {
  // 1-2. Node 20 has no such signal to send
  return undefined;
}
