/** The spec's table of typed array element types, with the host's means of storing each. */

import { decodeFloat16, encodeFloat16, type Value } from '../index.ts';
import {
  ToInt8,
  ToUint8,
  ToUint8Clamp,
  ToInt16,
  ToUint16,
  ToInt32,
  ToUint32,
  ToBigInt64,
  ToBigUint64,
} from '../operations/integer-conversion.ts';

export type Numeric = number | bigint;
export type MemoryOrder = 'seq-cst' | 'unordered';

export type ElementType =
  | 'int8'
  | 'uint8'
  | 'uint8clamped'
  | 'int16'
  | 'uint16'
  | 'int32'
  | 'uint32'
  | 'bigint64'
  | 'biguint64'
  | 'float16'
  | 'float32'
  | 'float64';

/** A typed array of the host's. */
export interface HostElements {
  [index: number]: Numeric;
  readonly length: number;
  fill(value: Numeric, start: number, end: number): unknown;
  sort(): unknown;
}

interface ElementTypeRow {
  readonly constructorName: string;
  readonly size: number;
  /** The Conversion Operation, which only the integer types have. */
  readonly convert?: (value: Value) => Numeric;
  /** Node 20 has no Float16Array. */
  readonly HostArray?: new (memory: ArrayBufferLike, byteOffset: number, length: number) => HostElements;
  read(view: DataView, byteIndex: number, isLittleEndian: boolean): Numeric;
  write(view: DataView, byteIndex: number, value: Numeric, isLittleEndian: boolean): void;
}

export const ELEMENT_TYPES: Readonly<Record<ElementType, ElementTypeRow>> = {
  int8: {
    constructorName: 'Int8Array',
    size: 1,
    convert: ToInt8,
    HostArray: Int8Array,
    read: (view, at) => view.getInt8(at),
    write: (view, at, value: number) => view.setInt8(at, value),
  },
  uint8: {
    constructorName: 'Uint8Array',
    size: 1,
    convert: ToUint8,
    HostArray: Uint8Array,
    read: (view, at) => view.getUint8(at),
    write: (view, at, value: number) => view.setUint8(at, value),
  },
  uint8clamped: {
    constructorName: 'Uint8ClampedArray',
    size: 1,
    convert: ToUint8Clamp,
    HostArray: Uint8ClampedArray,
    read: (view, at) => view.getUint8(at),
    write: (view, at, value: number) => view.setUint8(at, ToUint8Clamp(value)),
  },
  int16: {
    constructorName: 'Int16Array',
    size: 2,
    convert: ToInt16,
    HostArray: Int16Array,
    read: (view, at, little) => view.getInt16(at, little),
    write: (view, at, value: number, little) => view.setInt16(at, value, little),
  },
  uint16: {
    constructorName: 'Uint16Array',
    size: 2,
    convert: ToUint16,
    HostArray: Uint16Array,
    read: (view, at, little) => view.getUint16(at, little),
    write: (view, at, value: number, little) => view.setUint16(at, value, little),
  },
  int32: {
    constructorName: 'Int32Array',
    size: 4,
    convert: ToInt32,
    HostArray: Int32Array,
    read: (view, at, little) => view.getInt32(at, little),
    write: (view, at, value: number, little) => view.setInt32(at, value, little),
  },
  uint32: {
    constructorName: 'Uint32Array',
    size: 4,
    convert: ToUint32,
    HostArray: Uint32Array,
    read: (view, at, little) => view.getUint32(at, little),
    write: (view, at, value: number, little) => view.setUint32(at, value, little),
  },
  bigint64: {
    constructorName: 'BigInt64Array',
    size: 8,
    convert: ToBigInt64,
    HostArray: BigInt64Array,
    read: (view, at, little) => view.getBigInt64(at, little),
    write: (view, at, value: bigint, little) => view.setBigInt64(at, value, little),
  },
  biguint64: {
    constructorName: 'BigUint64Array',
    size: 8,
    convert: ToBigUint64,
    HostArray: BigUint64Array,
    read: (view, at, little) => view.getBigUint64(at, little),
    write: (view, at, value: bigint, little) => view.setBigUint64(at, value, little),
  },
  float16: {
    constructorName: 'Float16Array',
    size: 2,
    read: (view, at, little) => decodeFloat16(view.getUint16(at, little)),
    write: (view, at, value: number, little) => view.setUint16(at, encodeFloat16(value), little),
  },
  float32: {
    constructorName: 'Float32Array',
    size: 4,
    HostArray: Float32Array,
    read: (view, at, little) => view.getFloat32(at, little),
    write: (view, at, value: number, little) => view.setFloat32(at, value, little),
  },
  float64: {
    constructorName: 'Float64Array',
    size: 8,
    HostArray: Float64Array,
    read: (view, at, little) => view.getFloat64(at, little),
    write: (view, at, value: number, little) => view.setFloat64(at, value, little),
  },
};

/**
 * @spec sec-isunsignedelementtype
 * @shortcut spec/binary/buffer-access.ts
 */
export function IsUnsignedElementType(type: ElementType): boolean {
  // 1-2.
  return type.includes('uint');
}

/** @spec sec-isunclampedintegerelementtype */
export function IsUnclampedIntegerElementType(type: ElementType): boolean {
  // 1-2.
  return ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32'].includes(type);
}

/**
 * @spec sec-isbigintelementtype
 * @shortcut spec/binary/buffer-access.ts
 */
export function IsBigIntElementType(type: ElementType): boolean {
  // 1-2.
  return type === 'biguint64' || type === 'bigint64';
}

/** @spec sec-isnotearconfiguration */
export function IsNoTearConfiguration(type: ElementType, order: MemoryOrder): boolean {
  // 1.
  if (IsUnclampedIntegerElementType(type)) return true;
  // 2-3. 64 bits may be seen half written, unless the access is atomic
  return IsBigIntElementType(type) && order === 'seq-cst';
}
