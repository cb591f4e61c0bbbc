// Each export is one table of intrinsics. A realm has them all.
export { booleanIntrinsics } from '../boolean.ts';
export { arrayIntrinsics } from '../array/intrinsics.ts';
export { promiseIntrinsics } from '../promise/index.ts';
export { iteratorIntrinsics } from '../iterator/index.ts';
export { asyncIteratorIntrinsics } from '../async-iterator.ts';
export { asyncFromSyncIteratorIntrinsics } from '../async-from-sync-iterator.ts';
export { stringIntrinsics } from '../string/intrinsics.ts';
export { mapIntrinsics } from '../map/intrinsics.ts';
export { setIntrinsics } from '../set/intrinsics.ts';
export { weakMapIntrinsics } from '../weak-map.ts';
export { weakSetIntrinsics } from '../weak-set.ts';
export { weakRefIntrinsics } from '../weak-ref.ts';
export { finalizationRegistryIntrinsics } from '../finalization-registry.ts';
export { jsonIntrinsics } from '../json/intrinsics.ts';
export { regexpIntrinsics } from '../regexp/intrinsics.ts';
