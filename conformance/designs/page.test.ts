/** Keeps docs/designs.md true. `npx vitest run conformance/designs --update` writes its tables anew. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { DECORATOR_TABLES } from './decorators.ts';
import { PRIVATE_TABLE } from './private.ts';
import { fillPage, type Table } from './tables.ts';

const TABLES = [...DECORATOR_TABLES, PRIVATE_TABLE as unknown as Table];
const filepath = fileURLToPath(new URL('../../docs/designs.md', import.meta.url));
const page = readFileSync(filepath, 'utf8');

test('each cell is what its program says', async () => {
  const filled = await format(fillPage(page, TABLES), { ...(await resolveConfig(filepath)), filepath });
  await expect(filled).toMatchFileSnapshot(filepath);
});

test('each table of the page has its programs', () => {
  const marked = Array.from(page.matchAll(/<!-- table (\S+) -->/g), ([, id]) => id);
  expect(marked).toEqual(TABLES.map(({ id }) => id));
});
