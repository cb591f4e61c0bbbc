import { CreateIteratorFromClosure, GeneratorResume, GeneratorYield } from '../../evaluator/index.ts';
import {
  type Arguments,
  CreateArrayFromList,
  CreateIteratorResultObject,
  type Evaluator,
  intrinsic,
  type ObjectValue,
  RequireInternalSlot,
  type Value,
} from '../../spec/index.ts';
import type { IterationKind } from '../array/iterator.ts';
import { CollectionIterator } from '../collection-iterator.ts';
import { MapObject } from './constructor.ts';

const BRAND = '%MapIteratorPrototype%';

/** @spec sec-map.prototype.entries */
export function Map_prototype_entries(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateMapIterator(thisValue, 'key+value');
}

/** @spec sec-map.prototype.keys */
export function Map_prototype_keys(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateMapIterator(thisValue, 'key');
}

/** @spec sec-map.prototype.values */
export function Map_prototype_values(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateMapIterator(thisValue, 'value');
}

/**
 * @spec sec-createmapiterator
 * @shortcut spec/operations/iterators.ts
 */
function CreateMapIterator(map: Value, kind: IterationKind): ObjectValue {
  // 1.
  RequireInternalSlot(map, MapObject, 'a Map');
  // 2.
  const cursor = map.mapData.entries();
  const closure = function* (): Evaluator<Value> {
    // 2.a-c.
    // 2.d. entries added on the way are visited too
    for (const entry of cursor) {
      // 2.d.i-ii.
      // 2.d.iii. deleted ones are passed over
      // 2.d.iii.1-3.
      const result = kind === 'key+value' ? CreateArrayFromList(entry) : entry[kind === 'key' ? 0 : 1];
      // 2.d.iii.4-6.
      yield* GeneratorYield(CreateIteratorResultObject(result, false));
    }
    // 2.e.
    return undefined;
  };
  // 3.
  const iterator = CreateIteratorFromClosure(closure, BRAND, intrinsic(BRAND), CollectionIterator);
  return Object.assign(iterator, { collection: map, kind, cursor, nextSteps: MapIteratorPrototype_next });
}

/**
 * @spec sec-%mapiteratorprototype%.next
 * @shortcut spec/operations/iterators.ts
 */
export function MapIteratorPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  return GeneratorResume(thisValue, undefined, BRAND);
}
