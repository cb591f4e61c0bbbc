/** @spec sec-stringindexof */
export function StringIndexOf(string: string, searchValue: string, fromIndex: number): number {
  // 1-5. -1 stands for not found
  return fromIndex > string.length ? -1 : string.indexOf(searchValue, fromIndex);
}

/** @spec sec-stringlastindexof */
export function StringLastIndexOf(string: string, searchValue: string, fromIndex: number): number {
  // 1-5. -1 stands for not found
  return string.lastIndexOf(searchValue, fromIndex);
}

export interface CodePointRecord {
  codePoint: number;
  codeUnitCount: 1 | 2;
  isUnpairedSurrogate: boolean;
}

/** @covers sec-codepointat */
export function CodePointAt(string: string, position: number): CodePointRecord {
  const codePoint = string.codePointAt(position) as number;
  return {
    codePoint,
    codeUnitCount: codePoint > 0xffff ? 2 : 1,
    isUnpairedSurrogate: codePoint >= 0xd800 && codePoint <= 0xdfff,
  };
}

/** @covers sec-isstringwellformedunicode */
export function IsStringWellFormedUnicode(string: string): boolean {
  return string.isWellFormed();
}
