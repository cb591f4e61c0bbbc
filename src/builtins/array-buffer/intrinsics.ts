import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinObject, link, method, toStringTag } from '../define.ts';
import { ArrayBuffer_constructor, ArrayBuffer_isView, get_ArrayBuffer_species } from './constructor.ts';
import {
  ArrayBuffer_prototype_resize,
  ArrayBuffer_prototype_slice,
  ArrayBuffer_prototype_transfer,
  ArrayBuffer_prototype_transferToFixedLength,
  get_ArrayBuffer_prototype_byteLength,
  get_ArrayBuffer_prototype_detached,
  get_ArrayBuffer_prototype_maxByteLength,
  get_ArrayBuffer_prototype_resizable,
} from './prototype.ts';
import {
  get_SharedArrayBuffer_prototype_byteLength,
  get_SharedArrayBuffer_prototype_growable,
  get_SharedArrayBuffer_prototype_maxByteLength,
  get_SharedArrayBuffer_species,
  SharedArrayBuffer_constructor,
  SharedArrayBuffer_prototype_grow,
  SharedArrayBuffer_prototype_slice,
} from './shared.ts';

export const arrayBufferIntrinsics: IntrinsicTable = {
  '%ArrayBuffer%': builtinConstructor('ArrayBuffer', 1, ArrayBuffer_constructor, {
    members: () => [method('isView', 1, ArrayBuffer_isView), accessor(Symbols.species, get_ArrayBuffer_species)],
  }),
  '%ArrayBuffer.prototype%': builtinObject({
    members: () => [
      link('constructor', '%ArrayBuffer%'),
      accessor('byteLength', get_ArrayBuffer_prototype_byteLength),
      accessor('detached', get_ArrayBuffer_prototype_detached),
      accessor('maxByteLength', get_ArrayBuffer_prototype_maxByteLength),
      accessor('resizable', get_ArrayBuffer_prototype_resizable),
      method('resize', 1, ArrayBuffer_prototype_resize),
      method('slice', 2, ArrayBuffer_prototype_slice),
      method('transfer', 0, ArrayBuffer_prototype_transfer),
      method('transferToFixedLength', 0, ArrayBuffer_prototype_transferToFixedLength),
      toStringTag('ArrayBuffer'),
    ],
  }),
  '%SharedArrayBuffer%': builtinConstructor('SharedArrayBuffer', 1, SharedArrayBuffer_constructor, {
    members: () => [accessor(Symbols.species, get_SharedArrayBuffer_species)],
  }),
  '%SharedArrayBuffer.prototype%': builtinObject({
    members: () => [
      link('constructor', '%SharedArrayBuffer%'),
      accessor('byteLength', get_SharedArrayBuffer_prototype_byteLength),
      method('grow', 1, SharedArrayBuffer_prototype_grow),
      accessor('growable', get_SharedArrayBuffer_prototype_growable),
      accessor('maxByteLength', get_SharedArrayBuffer_prototype_maxByteLength),
      method('slice', 2, SharedArrayBuffer_prototype_slice),
      toStringTag('SharedArrayBuffer'),
    ],
  }),
};
