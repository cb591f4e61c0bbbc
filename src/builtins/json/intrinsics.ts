import type { IntrinsicTable } from '../../spec/index.ts';
import { builtinObject, method, toStringTag } from '../define.ts';
import { JSON_parse } from './parse.ts';
import { JSON_isRawJSON, JSON_rawJSON } from './raw-json.ts';
import { JSON_stringify } from './stringify.ts';

export const jsonIntrinsics: IntrinsicTable = {
  '%JSON%': builtinObject({
    members: () => [
      method('isRawJSON', 1, JSON_isRawJSON),
      method('parse', 2, JSON_parse),
      method('rawJSON', 1, JSON_rawJSON),
      method('stringify', 3, JSON_stringify),
      toStringTag('JSON'),
    ],
  }),
};
