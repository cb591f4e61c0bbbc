import { parseArgs } from 'node:util';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { build } from './build.ts';

try {
  const { values } = parseArgs({ options: { plain: { type: 'boolean' } } });
  await build(PROJECT_ROOT, values.plain ? ['plain'] : undefined);
} catch (error) {
  // esbuild has printed its own errors.
  if (!(error instanceof Error && 'errors' in error)) console.error(error);
  process.exitCode = 1;
}
