import {
  ArrayCreate,
  assert,
  captureRegister,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  createIndex,
  type ObjectValue,
  OrdinaryObjectCreate,
  type PatternMatch,
  UNSET_REGISTER,
} from '../../spec/index.ts';

export interface MatchRecord {
  readonly startIndex: number;
  readonly endIndex: number;
}

/** The capture with this number, counting from 1. */
export function captureOf({ captures }: PatternMatch, number: number): MatchRecord | undefined {
  const start = captureRegister(number - 1);
  return captures[start] === UNSET_REGISTER
    ? undefined
    : { startIndex: captures[start], endIndex: captures[start + 1] };
}

/**
 * @spec sec-getmatchstring
 * @shortcut builtins/regexp/fast-paths.ts
 */
export function GetMatchString(string: string, match: MatchRecord): string {
  // 1.
  assert(match.startIndex <= match.endIndex && match.endIndex <= string.length);
  // 2.
  return string.slice(match.startIndex, match.endIndex);
}

/** @spec sec-getmatchindexpair */
function GetMatchIndexPair(string: string, match: MatchRecord): ObjectValue {
  // 1.
  assert(match.startIndex <= match.endIndex && match.endIndex <= string.length);
  // 2.
  return CreateArrayFromList([match.startIndex, match.endIndex]);
}

/** @spec sec-makematchindicesindexpairarray */
export function MakeMatchIndicesIndexPairArray(
  string: string,
  indices: readonly (MatchRecord | undefined)[],
  groupNames: readonly (string | undefined)[],
  hasGroups: boolean,
): ObjectValue {
  // 1-4.
  const n = indices.length;
  // 5.
  const array = ArrayCreate(n);
  // 6-7.
  const groups = hasGroups ? OrdinaryObjectCreate(null) : undefined;
  // 8.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 9.
  for (let i = 0; i < n; i++) {
    // 9.a.
    const matchIndices = indices[i];
    // 9.b-c.
    const matchIndexPair = matchIndices && GetMatchIndexPair(string, matchIndices);
    // 9.d.
    createIndex(array, i, matchIndexPair);
    // 9.e.
    if (i > 0) {
      // 9.e.i.
      const name = groupNames[i - 1];
      // 9.e.ii.
      if (name !== undefined) {
        // 9.e.ii.1-2.
        assert(groups !== undefined);
        // 9.e.ii.3.
        CreateDataPropertyOrThrow(groups, name, matchIndexPair);
      }
    }
  }
  // 10.
  return array;
}
