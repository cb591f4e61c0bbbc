/** The signs of a decorator that expects (target, key, descriptor). */

import { isObject } from '../../spec/index.ts';
import type { DecoratorSigns } from '../hooks.ts';

const RESULT_KEYS = ['value', 'writable', 'enumerable', 'configurable', 'initializer'];
const KEY_NAMES = ['key', 'name', 'prop', 'property', 'propname', 'propertykey', 'propertyname', 'methodname'];

export const targetKeySigns: DecoratorSigns = {
  inParameters([, second, third], isForClass) {
    if (isForClass || second === undefined) return false;
    return third?.isUsed || second.isKey || KEY_NAMES.includes(second.name.toLowerCase());
  },
  inResult: (result) => isObject(result) && RESULT_KEYS.some((key) => result.ownProperty(key) !== undefined),
  // A library's decorator often passes its arguments on, to a function that names the third a descriptor.
  inCallee: ([, , third]) => third?.name.startsWith('desc') ?? false,
};
