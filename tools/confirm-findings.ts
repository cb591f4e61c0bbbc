/** `npm run findings [-- FOLDER]`: runs saved findings on the reference and on their engines. */

import { fileURLToPath } from 'node:url';
import { tableLines } from '../src/differential/diff/index.ts';
import { confirmFindings } from '../src/differential/fuzz/confirm.ts';

const [folder = fileURLToPath(new URL('../conformance/findings', import.meta.url))] = process.argv.slice(2);
const confirmations = await confirmFindings(folder);
const rows = confirmations.map(({ file, provenance, version, status }) => [
  file,
  provenance.engineVersion,
  version ?? '',
  status,
]);
const count = (status: string): number => confirmations.filter((each) => each.status === status).length;
console.log(tableLines([['finding', 'found in', 'installed', ''], ...rows]).join('\n'));
console.log(`\n${count('confirmed')} of ${confirmations.length} confirmed`);
process.exitCode =
  count('confirmed') > 0 && count('confirmed') + count('not installed') === confirmations.length ? 0 : 1;
