import { parse, tokenizer } from 'acorn';
import source from './source.mjs';

const options = { ecmaVersion: 'latest', locations: true };
const [wrapper] = parse(source, options).body;
for (const statement of wrapper.expression.arguments[1].body.body) console.log(JSON.stringify(statement));

console.log([...tokenizer('class A { static #x = `a${1n}` / /b/gu }', options)].map(({ type }) => type.label));
for (const text of ['let a; let a;', '/(?<n>.)(?<n>.)/', 'class A { m() { this.#y } }']) {
  try {
    parse(text, options);
  } catch (error) {
    console.log(error.name, error.message, error.loc);
  }
}
