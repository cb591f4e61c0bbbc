import {
  type ArrayBufferObject,
  type DataViewObject,
  ELEMENT_TYPES,
  LITTLE_ENDIAN,
  SharedDataBlock,
  type TypedArray,
} from '../../spec/index.ts';

/** With %TypedArray%, which Float16Array's stand-in inherits from. */
export const HOST_TYPED_ARRAYS: readonly { readonly name: string; readonly prototype: object }[] = [
  Object.getPrototypeOf(Int8Array),
  ...Object.values(ELEMENT_TYPES).flatMap(({ HostArray }) => HostArray ?? []),
];

/** A copy, because a shell is given properties and a prototype. */
export function bufferShell({ arrayBufferData: block, currentByteLength }: ArrayBufferObject): ArrayBufferLike {
  const host = new (block instanceof SharedDataBlock ? SharedArrayBuffer : ArrayBuffer)(currentByteLength);
  if (block === null) structuredClone(host, { transfer: [host as ArrayBuffer] });
  else new Uint8Array(host).set(block.bytes.subarray(0, currentByteLength));
  return host;
}

/** The host may have no Float16Array. A Float32Array holds the same values. */
function float16Shell({ viewedArrayBuffer, byteOffset, currentLength }: TypedArray): object {
  const { read, size } = ELEMENT_TYPES.float16;
  const host = new Float32Array(currentLength).map(
    (_, index) => read(viewedArrayBuffer.block.view, byteOffset + index * size, LITTLE_ENDIAN) as number,
  );
  return Object.defineProperty(host, Symbol.toStringTag, { value: 'Float16Array' });
}

export function typedArrayShell(array: TypedArray): object {
  const { HostArray } = ELEMENT_TYPES[array.elementType];
  if (HostArray === undefined) return float16Shell(array);
  const { viewedArrayBuffer, byteOffset, currentLength } = array;
  if (currentLength === 0) return new HostArray(new ArrayBuffer(0), 0, 0);
  return new HostArray(bufferShell(viewedArrayBuffer), byteOffset, currentLength);
}

/** Node throws on a view that is out of bounds. Here it is shown as empty. */
export function dataViewShell({ viewedArrayBuffer, byteOffset, byteLength }: DataViewObject): object {
  const buffer = bufferShell(viewedArrayBuffer);
  if (viewedArrayBuffer.arrayBufferData === null) {
    return Object.defineProperty(new DataView(new ArrayBuffer(0)), 'buffer', { value: buffer });
  }
  const length = byteLength === 'auto' ? undefined : byteLength;
  const fits = byteOffset + (length ?? 0) <= buffer.byteLength;
  return fits ? new DataView(buffer, byteOffset, length) : new DataView(buffer, 0, 0);
}
