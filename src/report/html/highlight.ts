import { type Token, tokenizer, tokTypes } from 'acorn';
import { TOKEN_KINDS } from './page-data.ts';

type TokenKind = (typeof TOKEN_KINDS)[number];

/** Longer texts are not coloured. */
const MAX_LENGTH = 500_000;

/** Names that acorn's tokenizer leaves to the parser. */
const CONTEXTUAL = /^(let|static|accessor|async|await|yield|of|get|set|from|as|using)$/;
const STRINGS = [tokTypes.string, tokTypes.template, tokTypes.backQuote, tokTypes.regexp];

function kindOf({ type, start, end }: Token, text: string): TokenKind | undefined {
  if (STRINGS.includes(type)) return 'string';
  if (type === tokTypes.num) return 'number';
  if (type === tokTypes.privateId) return 'private';
  if (text[start - 1] === '@') return 'decorator';
  if (text[start - 1] === '.' && text[start - 2] !== '.') return undefined;
  const isContextual = type === tokTypes.name && CONTEXTUAL.test(text.slice(start, end));
  return type.keyword || (isContextual && /^ [^=]/.test(text.slice(end, end + 2))) ? 'keyword' : undefined;
}

/** The tokens that have a colour, as `PageFile` holds them. After a fault in the text there are none. */
export function tokensOf(text: string): number[] {
  const tokens: number[] = [];
  if (text.length > MAX_LENGTH) return tokens;
  const add = (start: number, end: number, kind: TokenKind | undefined): void => {
    if (kind !== undefined) tokens.push(kind === 'decorator' ? start - 1 : start, end, TOKEN_KINDS.indexOf(kind));
  };
  try {
    // The tokenizer knows no `@`. What follows `!` is read as an expression too.
    const options = {
      ecmaVersion: 'latest',
      onComment: (_block: boolean, _text: string, start: number, end: number) => add(start, end, 'comment'),
    } as const;
    for (const token of tokenizer(text.replaceAll('@', '!'), options)) add(token.start, token.end, kindOf(token, text));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
  }
  return tokens;
}
