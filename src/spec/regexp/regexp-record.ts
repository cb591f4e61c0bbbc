export interface RegExpRecord {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
  readonly capturingGroupsCount: number;
}

/**
 * @spec sec-runtime-semantics-haseitherunicodeflag-abstract-operation
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function HasEitherUnicodeFlag(regexpRecord: RegExpRecord): boolean {
  // 1.
  if (regexpRecord.unicode || regexpRecord.unicodeSets) return true;
  // 2.
  return false;
}

/**
 * @spec sec-updatemodifiers
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function UpdateModifiers(regexpRecord: RegExpRecord, add: string, remove: string): RegExpRecord {
  // 1-7.
  let { ignoreCase, multiline, dotAll } = regexpRecord;
  // 8-9.
  ignoreCase = !remove.includes('i') && (add.includes('i') || ignoreCase);
  // 10-11.
  multiline = !remove.includes('m') && (add.includes('m') || multiline);
  // 12-13.
  dotAll = !remove.includes('s') && (add.includes('s') || dotAll);
  // 14.
  return { ...regexpRecord, ignoreCase, multiline, dotAll };
}
