/** Tables that set designs side by side. Each cell is what a small program prints under one design. */
import type * as Engine from '../../src/engine.ts';
import type { Semantics } from '../../src/spec/semantics.ts';

const engine: typeof Engine = await import(new URL('../../dist/engine-plain.js', import.meta.url).href);

export interface Design {
  /** The heading of its column. */
  readonly title: string;
  readonly semantics: Partial<Semantics>;
}

export interface Question<Column extends Design = Design> {
  /** The heading of its row. */
  readonly title: string;
  /** It answers by calling `say`, once or more. A function spells the program for each design. */
  readonly program: string | ((design: Column) => string);
  readonly goal?: 'module';
}

export interface Table<Column extends Design = Design> {
  /** It stands in docs/designs.md between `<!-- table ID -->` and `<!-- end -->`. */
  readonly id: string;
  readonly designs: readonly Column[];
  /** Code that all its programs begin with. */
  readonly prelude?: string;
  readonly questions: readonly Question<Column>[];
}

/** A boolean is said as yes or no. */
const PRELUDE = `const say = (answer) => console.log(answer === true ? 'yes' : answer === false ? 'no' : String(answer));`;

function textOf<Column extends Design>({ program }: Question<Column>, design: Column): string {
  return typeof program === 'string' ? program : program(design);
}

/** What the program said, and then the name of any error that ended it. */
function answer<Column extends Design>(question: Question<Column>, design: Column, prelude = ''): string {
  const said: string[] = [];
  const outcome = engine.run(
    {
      name: 'question.js',
      text: [PRELUDE, prelude, textOf(question, design)].join('\n'),
      goal: question.goal ?? 'script',
    },
    { semantics: design.semantics, print: (_stream, line) => void said.push(line.trimEnd()) },
  );
  if (outcome.kind === 'syntax-error') return 'SyntaxError';
  if (outcome.kind === 'uncaught') said.push(outcome.error?.name ?? outcome.shown);
  else if (outcome.kind !== 'completed') throw new Error(`${question.title}, under ${design.title}: ${outcome.kind}`);
  return said.join(', ') || 'nothing';
}

const row = (cells: readonly string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** The table in Markdown, with its programs under it as the first design spells them. */
export function renderTable<Column extends Design>({ designs, prelude, questions }: Table<Column>): string {
  const programs = questions.map((each) => `// ${each.title.replaceAll('`', '')}\n${textOf(each, designs[0])}`);
  return [
    row(['', ...designs.map(({ title }) => title)]),
    row(['---', ...designs.map(() => '---')]),
    ...questions.map((question) =>
      row([question.title, ...designs.map((design) => answer(question, design, prelude))]),
    ),
    '',
    '<details><summary>The programs</summary>',
    '',
    '<!-- prettier-ignore -->',
    '```js',
    [prelude ?? [], programs].flat().join('\n\n'),
    '```',
    '',
    '</details>',
  ].join('\n');
}

/** The page, with each table put between its marks. */
export function fillPage(page: string, tables: readonly Table[]): string {
  return tables.reduce((text, table) => {
    const place = new RegExp(`(<!-- table ${table.id} -->)[^]*?(<!-- end -->)`);
    if (!place.test(text)) throw new Error(`the page has no <!-- table ${table.id} --> and <!-- end -->`);
    return text.replace(place, (_all, start, end) => `${start}\n\n${renderTable(table)}\n\n${end}`);
  }, page);
}
