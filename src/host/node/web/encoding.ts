/** `TextEncoder`, `TextDecoder`, `atob` and `btoa`. */

import {
  ArrayBufferObject,
  Construct,
  type Constructor,
  DataViewObject,
  describe,
  Get,
  GetViewByteLength,
  intrinsic,
  IsArrayBufferViewOutOfBounds,
  isObject,
  MakeDataViewWithBufferWitnessRecord,
  MakeTypedArrayWithBufferWitnessRecord,
  throwTypeError,
  ToBoolean,
  ToString,
  TypedArray,
  TypedArrayByteLength,
  type Value,
} from '../../../spec/index.ts';
import { nativeFunction, objectWith } from '../../guest-values.ts';
import { BackedClass, withNodeErrors } from './backed.ts';

/** The bytes of a buffer or of a view, which are not copied. */
export function bytesOf(source: Value): Uint8Array {
  if (source instanceof ArrayBufferObject)
    return source.arrayBufferData?.bytes.subarray(0, source.currentByteLength) ?? new Uint8Array();
  if (!(source instanceof TypedArray || source instanceof DataViewObject))
    throwTypeError(`expected an ArrayBuffer, a typed array or a DataView, not ${describe(source)}`);
  if (IsArrayBufferViewOutOfBounds(source)) return new Uint8Array();
  const length =
    source instanceof TypedArray
      ? TypedArrayByteLength(MakeTypedArrayWithBufferWitnessRecord(source, 'unordered'))
      : GetViewByteLength(MakeDataViewWithBufferWitnessRecord(source, 'unordered'));
  return bytesOf(source.viewedArrayBuffer).subarray(source.byteOffset, source.byteOffset + length);
}

export function base64Function(name: 'atob' | 'btoa'): Value {
  return nativeFunction(name, 1, ([given]) => {
    const text = ToString(given);
    return withNodeErrors(() => globalThis[name](text));
  });
}

function flag(options: Value, name: string): boolean {
  return isObject(options) && ToBoolean(Get(options, name));
}

export const textEncoderClass = new BackedClass<InstanceType<typeof TextEncoder>>({
  name: 'TextEncoder',
  length: 0,
  kind: () => TextEncoder,
  create: () => new TextEncoder(),
  copy: () => new TextEncoder(),
  members: (self) => [
    self.accessor('encoding', (encoder) => encoder.encoding),
    self.method('encode', 0, (encoder, [text = '']) => {
      const bytes = encoder.encode(ToString(text));
      const array = Construct(intrinsic('%Uint8Array%') as Constructor, [bytes.length]);
      bytesOf(array).set(bytes);
      return array;
    }),
    self.method('encodeInto', 2, (encoder, [text, target]) => {
      const source = ToString(text);
      if (!(target instanceof TypedArray && target.elementType === 'uint8'))
        throwTypeError(`encodeInto writes to a Uint8Array, not ${describe(target)}`);
      return objectWith({ ...encoder.encodeInto(source, bytesOf(target)) });
    }),
  ],
});

export const textDecoderClass = new BackedClass<InstanceType<typeof TextDecoder>>({
  name: 'TextDecoder',
  length: 0,
  kind: () => TextDecoder,
  create: ([label = 'utf-8', options]) =>
    new TextDecoder(ToString(label), { fatal: flag(options, 'fatal'), ignoreBOM: flag(options, 'ignoreBOM') }),
  copy: ({ encoding, fatal, ignoreBOM }) => new TextDecoder(encoding, { fatal, ignoreBOM }),
  members: (self) => [
    ...(['encoding', 'fatal', 'ignoreBOM'] as const).map((name) => self.accessor(name, (decoder) => decoder[name])),
    self.method('decode', 0, (decoder, [source, options]) => {
      const stream = flag(options, 'stream');
      return decoder.decode(source === undefined ? undefined : bytesOf(source), { stream });
    }),
  ],
});
