// Runs a little of everything on an engine, since V8 compiles a function only when it is called, and saves the bytecode.
import { renameSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const SAMPLE = `
class Base { #count = 0; static kind = 'base'; get count() { return this.#count++; } }
class Item extends Base { name; constructor(name, { tags = [] } = {}, ...rest) { super(); this.name = name; } }
function* names(items) { for (const { name } of items) yield name; }
var items = ['a', 'b'].map((name) => new Item(name)), total = 0;
for (let i = 0; i < items.length && total !== 9; i++) if (!(i > 1)) total += items[i].count * 2;
try { throw new Error(\`\${[...names(items)]}\`); } catch (error) { items.push({ error, [total]: typeof error }); }
(async () => console.log(await 'total', total))();`;

const stem = process.argv[2];
const { run, $bytecode } = await import(pathToFileURL(`${stem}.js`).href);
run({ name: 'sample.js', text: SAMPLE, goal: 'detect' }, { print() {} });
const temporary = `${stem}.${process.pid}.tmp`;
writeFileSync(temporary, $bytecode.saved());
renameSync(temporary, `${stem}.cache`);
