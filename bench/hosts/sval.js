// Runs a script on sval, which has no command of its own.
import { readFileSync } from 'node:fs';
import Sval from 'sval';

new Sval({ ecmaVer: 'latest', sourceType: 'script', sandBox: true }).run(readFileSync(process.argv[2], 'utf8'));
