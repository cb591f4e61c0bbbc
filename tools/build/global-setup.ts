import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { build } from './build.ts';

/** Some tests run what is in `dist/`. The others can run without it: set SKIP_BUILD. */
export default async function setup(): Promise<void> {
  if (!process.env.SKIP_BUILD) await build(PROJECT_ROOT);
}
