import {
  CharSet,
  countUpTo,
  HasEitherUnicodeFlag,
  readCaseMapping,
  readSimpleCaseFolding,
  type RegExpRecord,
} from '../index.ts';

/** One of the two ways to ignore case: a mapping of characters to their canonical forms. */
class CaseMapping {
  /** For each character that shares its canonical form with another, all that have this form. */
  private readonly variants = new Map<number, number[]>();
  private readonly charsWithVariants: readonly number[];
  /** The characters that are not their own canonical form. */
  readonly mapped: CharSet;

  constructor(private readonly forms: ReadonlyMap<number, number>) {
    for (const [char, form] of forms) {
      const variants = this.variants.get(form) ?? [form];
      variants.push(char);
      this.variants.set(form, variants).set(char, variants);
    }
    this.charsWithVariants = [...this.variants.keys()].sort((a, b) => a - b);
    this.mapped = CharSet.ofAll(forms.keys());
  }

  formOf(char: number): number {
    return this.forms.get(char) ?? char;
  }

  /** The set, with every character whose canonical form is that of a member. */
  withVariants(charSet: CharSet): CharSet {
    const chars = this.charsWithVariants;
    const added = charSet
      .intervals()
      .flatMap(([first, last]) => chars.slice(countUpTo(chars, first - 1), countUpTo(chars, last)))
      .flatMap((char) => this.variants.get(char) ?? [])
      .filter((variant) => !charSet.has(variant));
    return added.length === 0 ? charSet : CharSet.union([charSet, CharSet.ofAll(added)]);
  }
}

let folding: CaseMapping | undefined;
let uppercasing: CaseMapping | undefined;

function simpleCaseFolding(): CaseMapping {
  return (folding ??= new CaseMapping(readSimpleCaseFolding()));
}

/** Upper case, where that takes one code unit to another and does not lead into ASCII from outside. */
function codeUnitUppercasing(): CaseMapping {
  if (uppercasing !== undefined) return uppercasing;
  const forms = new Map<number, number>();
  for (const [char, [upper, ...more]] of readCaseMapping('Uppercase')) {
    const staysOneUnit = more.length === 0 && char <= 0xffff && upper <= 0xffff;
    if (staysOneUnit && upper !== char && (char < 128 || upper >= 128)) forms.set(char, upper);
  }
  return (uppercasing = new CaseMapping(forms));
}

/** @spec sec-runtime-semantics-canonicalize-ch */
export function Canonicalize(regexpRecord: RegExpRecord, char: number): number {
  // 1.
  if (HasEitherUnicodeFlag(regexpRecord) && regexpRecord.ignoreCase) {
    // 1.a-b.
    return simpleCaseFolding().formOf(char);
  }
  // 2.
  if (!regexpRecord.ignoreCase) return char;
  // 3-10. upper case, unless that is longer or leads into ASCII
  return codeUnitUppercasing().formOf(char);
}

/** The characters that Canonicalize cannot tell from some member of the set. */
export function canonicalEquivalents(regexpRecord: RegExpRecord, charSet: CharSet): CharSet {
  if (!regexpRecord.ignoreCase) return charSet;
  return (HasEitherUnicodeFlag(regexpRecord) ? simpleCaseFolding() : codeUnitUppercasing()).withVariants(charSet);
}

/**
 * @spec sec-maybesimplecasefolding
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function MaybeSimpleCaseFolding(regexpRecord: RegExpRecord, charSet: CharSet): CharSet {
  // 1.
  if (!regexpRecord.unicodeSets || !regexpRecord.ignoreCase) return charSet;
  const scf = simpleCaseFolding();
  // 2-3. every character of every element is folded
  const otherSet = CharSet.from(
    scf.withVariants(charSet).subtract(scf.mapped).intervals(),
    charSet.sequences().map((sequence) => sequence.map((codePoint) => scf.formOf(codePoint))),
  );
  // 4.
  return otherSet;
}

/**
 * @spec sec-allcharacters
 * @shortcut spec/regexp/pattern-cache.ts
 */
export function AllCharacters(regexpRecord: RegExpRecord): CharSet {
  // 1.
  if (regexpRecord.unicodeSets && regexpRecord.ignoreCase) {
    // 1.a. only the code points that fold to themselves
    return CharSet.interval(0, 0x10ffff).subtract(simpleCaseFolding().mapped);
  }
  // 2.
  if (HasEitherUnicodeFlag(regexpRecord)) {
    // 2.a.
    return CharSet.interval(0, 0x10ffff);
  }
  // 3.
  return CharSet.interval(0, 0xffff);
}
