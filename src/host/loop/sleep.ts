let sleeper: Int32Array | undefined;

/** Blocks the thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait((sleeper ??= new Int32Array(new SharedArrayBuffer(4))), 0, 0, milliseconds);
}
