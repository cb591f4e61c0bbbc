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
import { CollectionIterator } from '../collection-iterator.ts';
import { SetObject } from './constructor.ts';

const BRAND = '%SetIteratorPrototype%';

/** @spec sec-set.prototype.entries */
export function Set_prototype_entries(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateSetIterator(thisValue, 'key+value');
}

/** @spec sec-set.prototype.values */
export function Set_prototype_values(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateSetIterator(thisValue, 'value');
}

/**
 * @spec sec-createsetiterator
 * @shortcut spec/operations/iterators.ts
 */
function CreateSetIterator(set: Value, kind: 'key+value' | 'value'): ObjectValue {
  // 1.
  RequireInternalSlot(set, SetObject, 'a Set');
  // 2.
  const cursor = set.setData.values();
  const closure = function* (): Evaluator<Value> {
    // 2.a-c.
    // 2.d. values added on the way are visited too
    for (const entry of cursor) {
      // 2.d.i-ii.
      // 2.d.iii. deleted ones are passed over
      // 2.d.iii.1.
      if (kind === 'key+value') {
        // 2.d.iii.1.a.
        const result = CreateArrayFromList([entry, entry]);
        // 2.d.iii.1.b.
        yield* GeneratorYield(CreateIteratorResultObject(result, false));
      } else {
        // 2.d.iii.2.
        // 2.d.iii.2.a-b.
        yield* GeneratorYield(CreateIteratorResultObject(entry, false));
      }
      // 2.d.iii.3-4. the set may have grown meanwhile
    }
    // 2.e.
    return undefined;
  };
  // 3.
  const iterator = CreateIteratorFromClosure(closure, BRAND, intrinsic(BRAND), CollectionIterator);
  return Object.assign(iterator, { collection: set, kind, cursor, nextSteps: SetIteratorPrototype_next });
}

/**
 * @spec sec-%setiteratorprototype%.next
 * @shortcut spec/operations/iterators.ts
 */
export function SetIteratorPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  return GeneratorResume(thisValue, undefined, BRAND);
}
