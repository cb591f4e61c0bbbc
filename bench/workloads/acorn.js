// acorn, parsing a small module.
const SOURCE = `
import { readFile } from 'node:fs/promises';

export class Cache extends Map {
  #hits = 0;
  async load(path, { encoding = 'utf8', retries = 3 } = {}) {
    if (this.has(path)) return this.#hits++, this.get(path);
    for (let attempt = 1; attempt <= retries; attempt++) {
      try {
        return this.set(path, await readFile(path, encoding)).get(path);
      } catch ({ code }) {
        if (code !== 'EBUSY') throw new Error(\`cannot read \${path}: \${code}\`);
      }
    }
  }
}`;

function work() {
  const tree = acorn.parse(SOURCE, { ecmaVersion: 2022, sourceType: 'module' });
  return JSON.stringify(tree).length;
}
