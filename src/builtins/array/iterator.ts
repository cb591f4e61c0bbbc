import {
  type Arguments,
  ArrayObject,
  CreateArrayFromList,
  CreateIteratorResultObject,
  describe,
  DONE,
  type Done,
  EMPTY,
  type Empty,
  getIndex,
  intrinsic,
  isEmpty,
  isOwnBuiltin,
  LengthOfArrayLike,
  ObjectValue,
  OrdinaryObjectCreate,
  requireObject,
  throwTypeError,
  ToObject,
  TypedArray,
  TypedArrayLength,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';

export type IterationKind = 'key+value' | 'key' | 'value';

class ArrayIterator extends ObjectValue {
  iteratedArrayLike: ObjectValue | undefined = undefined;
  arrayLikeNextIndex = 0;
  arrayLikeIterationKind: IterationKind = 'value';

  override tryStep(nextMethod: Value): Value | Done | Empty {
    const { iteratedArrayLike: array, arrayLikeNextIndex: index, arrayLikeIterationKind: kind } = this;
    if (!(array instanceof ArrayObject) || !isOwnBuiltin(nextMethod, ArrayIteratorPrototype_next)) return EMPTY;
    if (index >= array.length) {
      this.iteratedArrayLike = undefined;
      return DONE;
    }
    const element = kind === 'key' ? index : array.element(index);
    if (isEmpty(element)) return EMPTY;
    this.arrayLikeNextIndex = index + 1;
    return kind === 'key+value' ? CreateArrayFromList([index, element]) : element;
  }
}

/** @spec sec-array.prototype.entries */
export function Array_prototype_entries(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  return CreateArrayIterator(obj, 'key+value');
}

/** @spec sec-array.prototype.keys */
export function Array_prototype_keys(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  return CreateArrayIterator(obj, 'key');
}

/** @spec sec-array.prototype.values */
export function Array_prototype_values(_args: Arguments, thisValue: Value): Value {
  // 1.
  const obj = ToObject(thisValue);
  // 2.
  return CreateArrayIterator(obj, 'value');
}

/** @spec sec-createarrayiterator */
export function CreateArrayIterator(array: ObjectValue, kind: IterationKind): ObjectValue {
  // 1.
  const iterator = OrdinaryObjectCreate(intrinsic('%ArrayIteratorPrototype%'), ArrayIterator);
  // 2-4.
  iterator.iteratedArrayLike = array;
  iterator.arrayLikeIterationKind = kind;
  // 5.
  return iterator;
}

/**
 * @spec sec-%arrayiteratorprototype%.next
 * @shortcut spec/operations/iterators.ts
 */
export function ArrayIteratorPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  const iteratorObj = thisValue;
  // 2.
  requireObject(iteratorObj, 'an Array Iterator');
  // 3.
  if (!(iteratorObj instanceof ArrayIterator))
    throwTypeError(`next needs an Array Iterator, not ${describe(iteratorObj)}`);
  // 4.
  const array = iteratorObj.iteratedArrayLike;
  // 5.
  if (array === undefined) return CreateIteratorResultObject(undefined, true);
  // 6.
  const index = iteratorObj.arrayLikeNextIndex;
  // 7.
  const kind = iteratorObj.arrayLikeIterationKind;
  let length;
  // 8.
  if (array instanceof TypedArray) {
    // 8.a.
    const taRecord = ValidateTypedArrayBounds(array, 'seq-cst');
    // 8.b.
    length = TypedArrayLength(taRecord);
  } else {
    // 9.
    // 9.a. read anew each time, so elements added on the way are visited
    length = LengthOfArrayLike(array);
  }
  // 10.
  if (index >= length) {
    // 10.a. once done, it stays done even if the array grows
    iteratorObj.iteratedArrayLike = undefined;
    // 10.b.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11-12.
  iteratorObj.arrayLikeNextIndex = index + 1;
  let result;
  // 13.
  if (kind === 'key') {
    // 13.a.
    result = index;
  } else {
    // 14.
    // 14.a-b.
    const elementValue = getIndex(array, index);
    // 14.c-d.
    result = kind === 'value' ? elementValue : CreateArrayFromList([index, elementValue]);
  }
  // 15.
  return CreateIteratorResultObject(result, false);
}
