/** Errors within one token: comments, names, numbers, strings, templates and regular expressions. */
import type { SyntaxRule } from '../../trace/index.ts';
import { type Diagnoser, type Diagnosis, type Failure, innermost } from './failure.ts';
import { earlyError, type EarlyErrorName, invalidRegExpLiteral, production } from './rules.ts';

/** regexpp's reasons that stand for one early error of a pattern. Any other makes the literal invalid. */
const PATTERN_ERRORS: Record<string, EarlyErrorName | undefined> = {
  'Duplicate capture group name': 'Pattern',
  'numbers out of order in {} quantifier': 'QuantifierPrefix',
  'Invalid empty flags': 'Atom',
  'Invalid named capture referenced': 'AtomEscape',
};

function invalidNumber({ parser, error }: Failure): Diagnosis {
  const [digits] = /^\d*/.exec(parser.input.slice(error.span.start, parser.pos)) as string[];
  if (!parser.strict || !/^0\d/.test(digits)) {
    return { message: 'The exponent of a number needs digits', rule: production('ExponentPart') };
  }
  return {
    message: 'A number cannot have a leading 0 in strict mode code: write an octal number with 0o',
    rule: earlyError(/[89]/.test(digits) ? 'DecimalIntegerLiteral' : 'NumericLiteral'),
    range: { start: error.span.start, end: parser.pos },
  };
}

function badEscape({ parser, error }: Failure): Diagnosis {
  return parser.input[error.span.start - 1] === 'x'
    ? { message: '\\x must be followed by two hexadecimal digits', rule: production('HexEscapeSequence') }
    : {
        message: '\\u must be followed by four hexadecimal digits, or by a code point in braces',
        rule: production('UnicodeEscapeSequence'),
      };
}

function templatePartRule(failure: Failure): SyntaxRule {
  const { input, start, end } = failure.parser;
  const isFirst = innermost(failure, 'parseTemplate')?.start === start - 1;
  if (input[end] === '`') return earlyError(isFirst ? 'TemplateLiteral' : 'TemplateSpans');
  return earlyError(isFirst ? 'SubstitutionTemplate' : 'TemplateMiddleList');
}

function strayNumberSign({ parser, error }: Failure): Diagnosis {
  return parser.input[error.span.start + 1] === '!'
    ? {
        message: "'#!' starts a comment only as the very first characters of a file",
        rule: production('HashbangComment'),
      }
    : { message: "'#' must be followed at once by the rest of a private name", rule: production('PrivateIdentifier') };
}

/** No one production is at fault. The character may be invisible, so its number is given. */
function strayCharacter(_: Failure, char: string): Diagnosis {
  const number = (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  return { message: `Unexpected character '${char}' (U+${number})` };
}

export const tokenErrors = (): Diagnoser[] => [
  [
    /^Unterminated comment/,
    () => ({ message: "Unterminated comment: expected '*/'", rule: production('MultiLineComment') }),
  ],
  [
    /^Unterminated string/,
    () => ({
      message: 'Unterminated string: it must be closed on the line where it starts',
      rule: production('StringLiteral'),
    }),
  ],
  [/^Unterminated template/, () => ({ message: "Unterminated template: expected '`'", rule: production('Template') })],
  [/^Unterminated regular expression/, () => ({ rule: production('RegularExpressionLiteral') })],
  [/^The flags of a regular expression/, () => ({ rule: production('RegularExpressionFlags') })],
  [
    /^Invalid regular expression.*: (.*)$/s,
    (_, reason) => ({ rule: PATTERN_ERRORS[reason] ? earlyError(PATTERN_ERRORS[reason]) : invalidRegExpLiteral() }),
  ],
  [
    /^Numeric separator.*legacy octal/,
    () => ({ message: "A number with a leading 0 cannot have a '_'", rule: production('NumericLiteral') }),
  ],
  [
    /^Numeric separator/,
    () => ({ message: "A '_' in a number must stand between two digits", rule: production('NumericLiteral') }),
  ],
  [
    /^Expected number in radix (\d+)/,
    (_, radix) => ({ message: `Expected a digit in base ${radix}`, rule: production('NonDecimalIntegerLiteral') }),
  ],
  [
    /^Identifier directly after number/,
    () => ({
      message: 'A number cannot be followed at once by a letter or a name',
      rule: production('NumericLiteral'),
    }),
  ],
  [/^Invalid number/, invalidNumber],
  [
    /^Code point out of bounds/,
    () => ({ message: 'The greatest code point is \\u{10FFFF}', rule: production('CodePoint') }),
  ],
  [/^Bad character escape/, badEscape],
  [
    /^Invalid escape sequence$/,
    () => ({ message: '\\8 and \\9 are not allowed in strict mode code', rule: earlyError('EscapeSequence') }),
  ],
  [
    /^Octal literal in strict mode/,
    () => ({
      message: 'An octal escape is not allowed in strict mode code: write it with \\x or \\u',
      rule: earlyError('EscapeSequence'),
    }),
  ],
  [
    /^Bad escape sequence in untagged/,
    (failure) => ({
      message: 'This template has an invalid escape, which only a tagged template may have',
      rule: templatePartRule(failure),
    }),
  ],
  [/^A backslash outside a string/, () => ({ rule: production('IdentifierName') })],
  [
    /^This escape stands for a character that cannot (start)?/,
    (_, start) => ({ rule: earlyError(start ? 'IdentifierStart' : 'IdentifierPart') }),
  ],
  [
    /^Escape sequence in keyword (\w+)/,
    (_, word) => ({
      message: `The keyword '${word}' cannot be written with escapes`,
      rule: production('ReservedWord'),
    }),
  ],
  [/^Unexpected character '#'/, strayNumberSign],
  [/^Unexpected character '(.+)'$/s, strayCharacter],
];
