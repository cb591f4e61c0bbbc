import { assert, fastPaths, Get, type ObjectValue, StringIndexOf, ToString } from '../../spec/index.ts';

function isDigit(codeUnit: string): boolean {
  return codeUnit >= '0' && codeUnit <= '9';
}

/**
 * @spec sec-getsubstitution
 * @shortcut builtins/string/get-substitution.ts
 */
export function GetSubstitution(
  matched: string,
  string: string,
  position: number,
  captures: readonly (string | undefined)[],
  namedCaptures: ObjectValue | undefined,
  replacementTemplate: string,
): string {
  if (fastPaths && !replacementTemplate.includes('$')) return replacementTemplate;
  // 1-2.
  assert(position <= string.length);
  // 3.
  let result = '';
  // 4.
  let templateRemainder = replacementTemplate;
  // 5.
  while (templateRemainder !== '') {
    // 5.a.
    let ref: string;
    let refReplacement: string;
    // 5.b.
    if (templateRemainder.startsWith('$$')) {
      // 5.b.i-ii.
      ref = '$$';
      refReplacement = '$';
    }
    // 5.c. the text before the match
    else if (templateRemainder.startsWith('$`')) {
      // 5.c.i-ii.
      ref = '$`';
      refReplacement = string.slice(0, position);
    }
    // 5.d. the match
    else if (templateRemainder.startsWith('$&')) {
      // 5.d.i-ii.
      ref = '$&';
      refReplacement = matched;
    }
    // 5.e. the text after the match
    else if (templateRemainder.startsWith("$'")) {
      // 5.e.i-v.
      ref = "$'";
      refReplacement = string.slice(position + matched.length);
    }
    // 5.f. a capture by number
    else if (templateRemainder[0] === '$' && isDigit(templateRemainder.charAt(1))) {
      // 5.f.i.
      let digitCount = isDigit(templateRemainder.charAt(2)) ? 2 : 1;
      // 5.f.ii-iv.
      let index = Number(templateRemainder.slice(1, 1 + digitCount));
      // 5.f.v.
      const captureLength = captures.length;
      // 5.f.vi. with too few captures, the second digit is plain text
      if (index > captureLength && digitCount === 2) {
        // 5.f.vi.1-4.
        digitCount = 1;
        index = Number(templateRemainder[1]);
      }
      // 5.f.vii.
      ref = templateRemainder.slice(0, 1 + digitCount);
      // 5.f.viii.
      if (index >= 1 && index <= captureLength) {
        // 5.f.viii.1-3.
        refReplacement = captures[index - 1] ?? '';
      } else {
        // 5.f.ix-ix. no such capture: the text stays
        refReplacement = ref;
      }
    }
    // 5.g. a capture by name
    else if (templateRemainder.startsWith('$<')) {
      // 5.g.i.
      const gtPosition = StringIndexOf(templateRemainder, '>', 0);
      // 5.g.ii.
      if (gtPosition === -1 || namedCaptures === undefined) {
        // 5.g.ii.1-2.
        ref = refReplacement = '$<';
      } else {
        // 5.g.iii.
        // 5.g.iii.1.
        ref = templateRemainder.slice(0, gtPosition + 1);
        // 5.g.iii.2-3.
        const groupName = templateRemainder.slice(2, gtPosition);
        // 5.g.iii.4.
        const capture = Get(namedCaptures, groupName);
        // 5.g.iii.5.
        if (capture === undefined) {
          // 5.g.iii.5.a.
          refReplacement = '';
        } else {
          // 5.g.iii.6.
          // 5.g.iii.6.a.
          refReplacement = ToString(capture);
        }
      }
    } else {
      // 5.h-h.
      ref = refReplacement = templateRemainder[0];
    }
    // 5.i-j.
    templateRemainder = templateRemainder.slice(ref.length);
    // 5.k.
    result += refReplacement;
  }
  // 6.
  return result;
}
