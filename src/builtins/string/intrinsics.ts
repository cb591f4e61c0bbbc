import { type IntrinsicTable, StringObject, Symbols } from '../../spec/index.ts';
import { builtinConstructor, builtinFunction, builtinObject, link, method, toStringTag } from '../define.ts';
import {
  String_constructor,
  String_fromCharCode,
  String_fromCodePoint,
  String_prototype_toString,
  String_prototype_valueOf,
  String_raw,
} from './constructor.ts';
import { htmlMethods } from './html.ts';
import { String_prototype_iterator, StringIteratorPrototype_next } from './iterator.ts';
import {
  String_prototype_concat,
  String_prototype_padEnd,
  String_prototype_padStart,
  String_prototype_repeat,
  String_prototype_trim,
  String_prototype_trimEnd,
  String_prototype_trimStart,
} from './padding.ts';
import {
  String_prototype_at,
  String_prototype_charAt,
  String_prototype_charCodeAt,
  String_prototype_codePointAt,
  String_prototype_slice,
  String_prototype_substr,
  String_prototype_substring,
} from './parts.ts';
import {
  String_prototype_match,
  String_prototype_matchAll,
  String_prototype_replace,
  String_prototype_replaceAll,
  String_prototype_search,
  String_prototype_split,
} from './patterns.ts';
import {
  String_prototype_endsWith,
  String_prototype_includes,
  String_prototype_indexOf,
  String_prototype_lastIndexOf,
  String_prototype_startsWith,
} from './searching.ts';
import {
  String_prototype_isWellFormed,
  String_prototype_localeCompare,
  String_prototype_normalize,
  String_prototype_toLowerCase,
  String_prototype_toUpperCase,
  String_prototype_toWellFormed,
} from './unicode.ts';

export const stringIntrinsics: IntrinsicTable = {
  '%String%': builtinConstructor('String', 1, String_constructor, {
    members: () => [
      method('fromCharCode', 1, String_fromCharCode),
      method('fromCodePoint', 1, String_fromCodePoint),
      method('raw', 1, String_raw),
    ],
  }),
  '%String.prototype%': builtinObject({
    create: (prototype) => new StringObject(prototype, ''),
    members: () => [
      link('constructor', '%String%'),
      method('at', 1, String_prototype_at),
      method('charAt', 1, String_prototype_charAt),
      method('charCodeAt', 1, String_prototype_charCodeAt),
      method('codePointAt', 1, String_prototype_codePointAt),
      method('concat', 1, String_prototype_concat),
      method('endsWith', 1, String_prototype_endsWith),
      method('includes', 1, String_prototype_includes),
      method('indexOf', 1, String_prototype_indexOf),
      method('isWellFormed', 0, String_prototype_isWellFormed),
      method('lastIndexOf', 1, String_prototype_lastIndexOf),
      method('localeCompare', 1, String_prototype_localeCompare),
      method('match', 1, String_prototype_match),
      method('matchAll', 1, String_prototype_matchAll),
      method('normalize', 0, String_prototype_normalize),
      method('padEnd', 1, String_prototype_padEnd),
      method('padStart', 1, String_prototype_padStart),
      method('repeat', 1, String_prototype_repeat),
      method('replace', 2, String_prototype_replace),
      method('replaceAll', 2, String_prototype_replaceAll),
      method('search', 1, String_prototype_search),
      method('slice', 2, String_prototype_slice),
      method('split', 2, String_prototype_split),
      method('startsWith', 1, String_prototype_startsWith),
      method('substr', 2, String_prototype_substr),
      method('substring', 2, String_prototype_substring),
      method('toLocaleLowerCase', 0, String_prototype_toLowerCase),
      method('toLocaleUpperCase', 0, String_prototype_toUpperCase),
      method('toLowerCase', 0, String_prototype_toLowerCase),
      method('toString', 0, String_prototype_toString),
      method('toUpperCase', 0, String_prototype_toUpperCase),
      method('toWellFormed', 0, String_prototype_toWellFormed),
      method('trim', 0, String_prototype_trim),
      link('trimEnd', '%String.prototype.trimEnd%'),
      link('trimLeft', '%String.prototype.trimStart%'),
      link('trimRight', '%String.prototype.trimEnd%'),
      link('trimStart', '%String.prototype.trimStart%'),
      method('valueOf', 0, String_prototype_valueOf),
      ...htmlMethods(),
      method(Symbols.iterator, 0, String_prototype_iterator),
    ],
  }),
  '%String.prototype.trimEnd%': builtinFunction('trimEnd', 0, String_prototype_trimEnd),
  '%String.prototype.trimStart%': builtinFunction('trimStart', 0, String_prototype_trimStart),
  '%StringIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [method('next', 0, StringIteratorPrototype_next), toStringTag('String Iterator')],
  }),
};
