// Each export is one table of intrinsics. A realm has them all.
export { booleanIntrinsics } from '../boolean.ts';
export { arrayIntrinsics } from '../array/intrinsics.ts';
