// Runs a file as a global script, as the other engines do, and not as CommonJS.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

runInThisContext(readFileSync(process.argv[2], 'utf8'));
