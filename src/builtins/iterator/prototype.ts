/** The members of Iterator.prototype that are not helper methods. */

import {
  type Arguments,
  Call,
  GetMethod,
  intrinsic,
  SetterThatIgnoresPrototypeProperties,
  Symbols,
  type Value,
} from '../../spec/index.ts';

/** @spec sec-get-iterator.prototype.constructor */
export function get_Iterator_prototype_constructor(): Value {
  // 1.
  return intrinsic('%Iterator%');
}

/** @spec sec-set-iterator.prototype.constructor */
export function set_Iterator_prototype_constructor([value]: Arguments, thisValue: Value): Value {
  // 1.
  SetterThatIgnoresPrototypeProperties(thisValue, intrinsic('%Iterator.prototype%'), 'constructor', value);
  // 2.
  return undefined;
}

/** @spec sec-iterator.prototype-%symbol.dispose% */
export function Iterator_prototype_dispose(_args: Arguments, obj: Value): Value {
  // 1-2.
  const returnMethod = GetMethod(obj, 'return');
  // 3.
  if (returnMethod !== undefined) {
    // 3.a.
    Call(returnMethod, obj);
  }
  // 4.
  return undefined;
}

/** @spec sec-iterator.prototype-%symbol.iterator% */
export function Iterator_prototype_iterator(_args: Arguments, thisValue: Value): Value {
  // 1.
  return thisValue;
}

/** @spec sec-get-iterator.prototype-%symbol.tostringtag% */
export function get_Iterator_prototype_toStringTag(): Value {
  // 1.
  return 'Iterator';
}

/** @spec sec-set-iterator.prototype-%symbol.tostringtag% */
export function set_Iterator_prototype_toStringTag([value]: Arguments, thisValue: Value): Value {
  // 1.
  SetterThatIgnoresPrototypeProperties(thisValue, intrinsic('%Iterator.prototype%'), Symbols.toStringTag, value);
  // 2.
  return undefined;
}
