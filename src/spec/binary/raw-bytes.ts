import { ELEMENT_TYPES, type ElementType, IsBigIntElementType, IsUnsignedElementType, type Numeric } from '../index.ts';

export type RawBytes = readonly number[];

/** [[LittleEndian]] of every agent: the machine's own byte order. */
export const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

const floatBytes = new Uint8Array(8);
const floatView = new DataView(floatBytes.buffer);

/**
 * @spec sec-rawbytestonumeric
 * @shortcut spec/binary/buffer-access.ts
 */
export function RawBytesToNumeric(type: ElementType, rawBytes: RawBytes, isLittleEndian: boolean): Numeric {
  // 1.
  const elementSize = ELEMENT_TYPES[type].size;
  // 2.
  if (!isLittleEndian) rawBytes = rawBytes.toReversed();
  // 3-5. the IEEE 754 formats
  if (ELEMENT_TYPES[type].convert === undefined) {
    floatBytes.set(rawBytes);
    return ELEMENT_TYPES[type].read(floatView, 0, true);
  }
  // 6-7.
  let intValue = rawBytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  if (!IsUnsignedElementType(type)) intValue = BigInt.asIntN(elementSize * 8, intValue);
  // 8.
  if (IsBigIntElementType(type)) return intValue;
  // 9.
  return Number(intValue);
}

/**
 * @spec sec-numerictorawbytes
 * @shortcut spec/binary/buffer-access.ts
 */
export function NumericToRawBytes(type: ElementType, value: Numeric, isLittleEndian: boolean): RawBytes {
  const { size, convert, write } = ELEMENT_TYPES[type];
  const rawBytes: number[] = [];
  // 1-3. the IEEE 754 formats, rounding to the nearest value
  if (convert === undefined) {
    write(floatView, 0, value, true);
    rawBytes.push(...floatBytes.subarray(0, size));
  } else {
    // 4.
    // 4.a-c.
    const intValue = BigInt(convert(value));
    // 4.d-e. two's complement, low byte first
    for (let rest = intValue; rawBytes.length < size; rest >>= 8n) rawBytes.push(Number(rest & 0xffn));
  }
  // 5.
  if (!isLittleEndian) rawBytes.reverse();
  // 6.
  return rawBytes;
}

/** @spec sec-bytelistbitwiseop */
export function ByteListBitwiseOp(op: '&' | '^' | '|', xBytes: RawBytes, yBytes: RawBytes): RawBytes {
  // 1-5.
  return xBytes.map((xByte, i) =>
    op === '&' ? xByte & yBytes[i] : op === '^' ? xByte ^ yBytes[i] : xByte | yBytes[i],
  );
}

/** @spec sec-bytelistequal */
export function ByteListEqual(xBytes: RawBytes, yBytes: RawBytes): boolean {
  // 1.
  if (xBytes.length !== yBytes.length) return false;
  // 2-4.
  return xBytes.every((xByte, i) => xByte === yBytes[i]);
}
