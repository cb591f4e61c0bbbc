/** The methods of DataView.prototype that read and write one value. Unless told otherwise they are big-endian. */

import { type Arguments, GetViewValue, SetViewValue, type Value } from '../../spec/index.ts';

/** @spec sec-dataview.prototype.getbigint64 */
export function DataView_prototype_getBigInt64([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-2.
  return GetViewValue(view, byteOffset, littleEndian, 'bigint64');
}

/** @spec sec-dataview.prototype.getbiguint64 */
export function DataView_prototype_getBigUint64([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-2.
  return GetViewValue(view, byteOffset, littleEndian, 'biguint64');
}

/** @spec sec-dataview.prototype.getfloat16 */
export function DataView_prototype_getFloat16([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'float16');
}

/** @spec sec-dataview.prototype.getfloat32 */
export function DataView_prototype_getFloat32([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'float32');
}

/** @spec sec-dataview.prototype.getfloat64 */
export function DataView_prototype_getFloat64([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'float64');
}

/** @spec sec-dataview.prototype.getint8 */
export function DataView_prototype_getInt8([byteOffset]: Arguments, view: Value): Value {
  // 1-2.
  return GetViewValue(view, byteOffset, true, 'int8');
}

/** @spec sec-dataview.prototype.getint16 */
export function DataView_prototype_getInt16([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'int16');
}

/** @spec sec-dataview.prototype.getint32 */
export function DataView_prototype_getInt32([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'int32');
}

/** @spec sec-dataview.prototype.getuint8 */
export function DataView_prototype_getUint8([byteOffset]: Arguments, view: Value): Value {
  // 1-2.
  return GetViewValue(view, byteOffset, true, 'uint8');
}

/** @spec sec-dataview.prototype.getuint16 */
export function DataView_prototype_getUint16([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'uint16');
}

/** @spec sec-dataview.prototype.getuint32 */
export function DataView_prototype_getUint32([byteOffset, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return GetViewValue(view, byteOffset, littleEndian, 'uint32');
}

/** @spec sec-dataview.prototype.setbigint64 */
export function DataView_prototype_setBigInt64([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-2.
  return SetViewValue(view, byteOffset, littleEndian, 'bigint64', value);
}

/** @spec sec-dataview.prototype.setbiguint64 */
export function DataView_prototype_setBigUint64([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-2.
  return SetViewValue(view, byteOffset, littleEndian, 'biguint64', value);
}

/** @spec sec-dataview.prototype.setfloat16 */
export function DataView_prototype_setFloat16([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'float16', value);
}

/** @spec sec-dataview.prototype.setfloat32 */
export function DataView_prototype_setFloat32([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'float32', value);
}

/** @spec sec-dataview.prototype.setfloat64 */
export function DataView_prototype_setFloat64([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'float64', value);
}

/** @spec sec-dataview.prototype.setint8 */
export function DataView_prototype_setInt8([byteOffset, value]: Arguments, view: Value): Value {
  // 1-2.
  return SetViewValue(view, byteOffset, true, 'int8', value);
}

/** @spec sec-dataview.prototype.setint16 */
export function DataView_prototype_setInt16([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'int16', value);
}

/** @spec sec-dataview.prototype.setint32 */
export function DataView_prototype_setInt32([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'int32', value);
}

/** @spec sec-dataview.prototype.setuint8 */
export function DataView_prototype_setUint8([byteOffset, value]: Arguments, view: Value): Value {
  // 1-2.
  return SetViewValue(view, byteOffset, true, 'uint8', value);
}

/** @spec sec-dataview.prototype.setuint16 */
export function DataView_prototype_setUint16([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'uint16', value);
}

/** @spec sec-dataview.prototype.setuint32 */
export function DataView_prototype_setUint32([byteOffset, value, littleEndian]: Arguments, view: Value): Value {
  // 1-3.
  return SetViewValue(view, byteOffset, littleEndian, 'uint32', value);
}
