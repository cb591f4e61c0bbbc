/** The entry. A thread and an engine take longer to start than the command line takes to read, so they start first. */
import { startAhead } from '../src/host/threads/threads.ts';

if (process.argv[2] === 'run') startAhead();
await import('./main.ts');
