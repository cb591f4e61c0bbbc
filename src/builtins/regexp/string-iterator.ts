import {
  type Arguments,
  CreateIteratorResultObject,
  describe,
  Get,
  getIndex,
  intrinsic,
  ObjectValue,
  requireObject,
  Set,
  throwTypeError,
  ToLength,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { AdvanceStringIndex, RegExpExec } from './exec.ts';

class RegExpStringIterator extends ObjectValue {
  done = false;

  constructor(
    prototype: ObjectValue,
    readonly iteratingRegExp: ObjectValue,
    readonly iteratedString: string,
    readonly global: boolean,
    readonly unicode: boolean,
  ) {
    super(prototype);
  }
}

/** @spec sec-createregexpstringiterator */
export function CreateRegExpStringIterator(
  regexp: ObjectValue,
  string: string,
  global: boolean,
  fullUnicode: boolean,
): ObjectValue {
  // 1-7.
  return new RegExpStringIterator(intrinsic('%RegExpStringIteratorPrototype%'), regexp, string, global, fullUnicode);
}

/** @spec sec-%regexpstringiteratorprototype%.next */
export function RegExpStringIteratorPrototype_next(_args: Arguments, thisValue: Value): Value {
  // 1.
  const iteratorObj = thisValue;
  // 2.
  requireObject(iteratorObj, 'the this value of next');
  // 3.
  if (!(iteratorObj instanceof RegExpStringIterator)) {
    throwTypeError(`next needs a RegExp String Iterator, not ${describe(iteratorObj)}`);
  }
  // 4.
  if (iteratorObj.done) {
    // 4.a.
    return CreateIteratorResultObject(undefined, true);
  }
  // 5-8.
  const { iteratingRegExp: regexp, iteratedString: string, global, unicode: fullUnicode } = iteratorObj;
  // 9.
  const match = RegExpExec(regexp, string);
  // 10.
  if (match === null) {
    // 10.a.
    iteratorObj.done = true;
    // 10.b.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11.
  if (!global) {
    // 11.a.
    iteratorObj.done = true;
    // 11.b.
    return CreateIteratorResultObject(match, false);
  }
  // 12.
  const matchString = ToString(getIndex(match, 0));
  // 13. an empty match would be found again for ever
  if (matchString === '') {
    // 13.a.
    const thisIndex = ToLength(Get(regexp, 'lastIndex'));
    // 13.b.
    const nextIndex = AdvanceStringIndex(string, thisIndex, fullUnicode);
    // 13.c.
    Set(regexp, 'lastIndex', nextIndex, true);
  }
  // 14.
  return CreateIteratorResultObject(match, false);
}
