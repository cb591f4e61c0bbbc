import { ArrayObject, intrinsic, ObjectValue, throwSyntaxError, type Value } from '../index.ts';

/** The syntax of one JSON value. */
export class JSONNode {
  /** A primitive's source text. */
  sourceText = '';
  elements: JSONNode[] | undefined = undefined;
  /** An object's values by name. Of those with the same name, the last. */
  entries: Map<string, JSONNode> | undefined = undefined;

  addElement(): JSONNode {
    const node = new JSONNode();
    (this.elements ??= []).push(node);
    return node;
  }

  addEntry(name: string): JSONNode {
    const node = new JSONNode();
    (this.entries ??= new Map()).set(name, node);
    return node;
  }
}

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const DIGIT_0 = 0x30;
const DIGIT_9 = 0x39;
const BACKSLASH = 0x5c;

/** The code units that a backslash and one character stand for. */
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

/** Checks a text against the grammar of ECMA-404 and builds its value in the current realm, in one pass. */
export class JSONParser {
  private position = 0;
  private readonly objectPrototype = intrinsic('%Object.prototype%');
  private readonly arrayPrototype = intrinsic('%Array.prototype%');

  constructor(private readonly text: string) {}

  /** Records the syntax in `root`, if there is one. */
  parse(root: JSONNode | undefined): Value {
    const value = this.value(root);
    if (this.peek() !== '') this.fail('the end of the text');
    return value;
  }

  private value(node: JSONNode | undefined): Value {
    const first = this.peek();
    if (first === '{') return this.object(node);
    if (first === '[') return this.array(node);
    const start = this.position;
    const value = this.primitive(first);
    if (node !== undefined) node.sourceText = this.text.slice(start, this.position);
    return value;
  }

  private primitive(first: string): Value {
    switch (first) {
      case '"':
        return this.string();
      case 't':
        return this.keyword(true);
      case 'f':
        return this.keyword(false);
      case 'n':
        return this.keyword(null);
      default:
        return first === '-' || this.atDigit() ? this.number() : this.fail('a value');
    }
  }

  private object(node: JSONNode | undefined): ObjectValue {
    const obj = new ObjectValue(this.objectPrototype);
    this.position++;
    if (this.acceptToken('}')) return obj;
    do {
      if (this.peek() !== '"') this.fail('a property name in double quotes');
      const name = this.string();
      if (!this.acceptToken(':')) this.fail("':'");
      const value = this.value(node?.addEntry(name));
      // "__proto__" is a name like any other.
      obj.storeProperty(name, { value, writable: true, enumerable: true, configurable: true });
    } while (this.acceptToken(','));
    if (!this.acceptToken('}')) this.fail("',' or '}'");
    return obj;
  }

  private array(node: JSONNode | undefined): ArrayObject {
    const array = new ArrayObject(this.arrayPrototype);
    this.position++;
    if (this.acceptToken(']')) return array;
    do array.storeElement(array.length++, this.value(node?.addElement()));
    while (this.acceptToken(','));
    if (!this.acceptToken(']')) this.fail("',' or ']'");
    return array;
  }

  private keyword(value: boolean | null): Value {
    const word = String(value);
    for (let index = 0; index < word.length; index++) if (!this.accept(word[index])) this.fail(`the rest of ${word}`);
    return value;
  }

  private number(): number {
    const start = this.position;
    this.accept('-');
    if (!this.accept('0')) this.digits();
    if (this.accept('.')) this.digits();
    if (this.accept('e') || this.accept('E')) {
      if (!this.accept('+')) this.accept('-');
      this.digits();
    }
    return Number(this.text.slice(start, this.position));
  }

  private digits(): void {
    if (!this.atDigit()) this.fail('a digit');
    do this.position++;
    while (this.atDigit());
  }

  private atDigit(): boolean {
    const code = this.text.charCodeAt(this.position);
    return code >= DIGIT_0 && code <= DIGIT_9;
  }

  private string(): string {
    const { text } = this;
    let result = '';
    for (this.position++; ;) {
      let end = this.position;
      let code = text.charCodeAt(end);
      while (code >= SPACE && code !== QUOTE && code !== BACKSLASH) code = text.charCodeAt(++end);
      result += text.slice(this.position, end);
      this.position = end;
      if (this.accept('"')) return result;
      if (!this.accept('\\'))
        this.fail(end < text.length ? 'an escape sequence for a control character' : 'a closing quote');
      result += this.escape();
    }
  }

  private escape(): string {
    if (!this.accept('u')) {
      const escaped =
        ESCAPES.get(this.text.charAt(this.position)) ?? this.fail('one of " \\ / b f n r t u after a backslash');
      this.position++;
      return escaped;
    }
    let codeUnit = 0;
    for (let count = 0; count < 4; count++, this.position++) {
      const digit = Number.parseInt(this.text.charAt(this.position), 16);
      if (Number.isNaN(digit)) this.fail('a hexadecimal digit');
      codeUnit = codeUnit * 16 + digit;
    }
    return String.fromCharCode(codeUnit);
  }

  /** Skips white space, and returns the character after it, or '' at the end. */
  private peek(): string {
    let code = this.text.charCodeAt(this.position);
    while (code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB)
      code = this.text.charCodeAt(++this.position);
    return this.text.charAt(this.position);
  }

  private accept(character: string): boolean {
    if (this.text.charCodeAt(this.position) !== character.charCodeAt(0)) return false;
    this.position++;
    return true;
  }

  private acceptToken(punctuator: string): boolean {
    this.peek();
    return this.accept(punctuator);
  }

  private fail(expected: string): never {
    const lines = this.text.slice(0, this.position).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    throwSyntaxError(
      `invalid JSON at ${place}: expected ${expected}, found ${nameCodePoint(this.text.codePointAt(this.position))}`,
    );
  }
}

function nameCodePoint(codePoint: number | undefined): string {
  if (codePoint === undefined) return 'the end of the text';
  if (codePoint > SPACE && codePoint < 0x7f) return `'${String.fromCharCode(codePoint)}'`;
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
