/** Annex B's methods that wrap a string in an HTML tag. */

import { type Arguments, RequireObjectCoercible, ToString, type Value } from '../../spec/index.ts';
import { type Member, method } from '../define.ts';

/** @spec sec-createhtml */
function CreateHTML(contents: Value, tag: string, attr: string, attrValue: Value): string {
  // 1.
  RequireObjectCoercible(contents);
  // 2.
  const contentsString = ToString(contents);
  // 3.
  let part1 = `<${tag}`;
  // 4.
  if (attr !== '') {
    // 4.a.
    const attrValueString = ToString(attrValue);
    // 4.b. nothing else is escaped
    const escapedAttrValue = attrValueString.replaceAll('"', '&quot;');
    // 4.c.
    part1 += ` ${attr}="${escapedAttrValue}"`;
  }
  // 5-8.
  return `${part1}>${contentsString}</${tag}>`;
}

/** @spec sec-string.prototype.anchor */
function String_prototype_anchor([name]: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'a', 'name', name);
}

/** @spec sec-string.prototype.big */
function String_prototype_big(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'big', '', '');
}

/** @spec sec-string.prototype.blink */
function String_prototype_blink(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'blink', '', '');
}

/** @spec sec-string.prototype.bold */
function String_prototype_bold(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'b', '', '');
}

/** @spec sec-string.prototype.fixed */
function String_prototype_fixed(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'tt', '', '');
}

/** @spec sec-string.prototype.fontcolor */
function String_prototype_fontcolor([colour]: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'font', 'color', colour);
}

/** @spec sec-string.prototype.fontsize */
function String_prototype_fontsize([size]: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'font', 'size', size);
}

/** @spec sec-string.prototype.italics */
function String_prototype_italics(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'i', '', '');
}

/** @spec sec-string.prototype.link */
function String_prototype_link([url]: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'a', 'href', url);
}

/** @spec sec-string.prototype.small */
function String_prototype_small(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'small', '', '');
}

/** @spec sec-string.prototype.strike */
function String_prototype_strike(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'strike', '', '');
}

/** @spec sec-string.prototype.sub */
function String_prototype_sub(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'sub', '', '');
}

/** @spec sec-string.prototype.sup */
function String_prototype_sup(_args: Arguments, thisValue: Value): Value {
  // 1-2.
  return CreateHTML(thisValue, 'sup', '', '');
}

export const htmlMethods = (): Member[] => [
  method('anchor', 1, String_prototype_anchor),
  method('big', 0, String_prototype_big),
  method('blink', 0, String_prototype_blink),
  method('bold', 0, String_prototype_bold),
  method('fixed', 0, String_prototype_fixed),
  method('fontcolor', 1, String_prototype_fontcolor),
  method('fontsize', 1, String_prototype_fontsize),
  method('italics', 0, String_prototype_italics),
  method('link', 1, String_prototype_link),
  method('small', 0, String_prototype_small),
  method('strike', 0, String_prototype_strike),
  method('sub', 0, String_prototype_sub),
  method('sup', 0, String_prototype_sup),
];
