import { parseArgs } from 'node:util';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { build } from './build.ts';
import { PASSES } from './passes.ts';

try {
  const { values } = parseArgs({ options: { plain: { type: 'boolean' }, without: { type: 'string' } } });
  const omitted = values.without?.split(',') ?? [];
  const passes = PASSES.filter((pass) => !omitted.includes(pass));
  if (passes.length + omitted.length > PASSES.length) throw new Error(`--without takes any of ${PASSES.join(', ')}.`);
  await build(PROJECT_ROOT, values.plain ? ['plain'] : undefined, passes);
} catch (error) {
  // esbuild has printed its own errors.
  if (!(error instanceof Error && 'errors' in error)) console.error(error);
  process.exitCode = 1;
}
