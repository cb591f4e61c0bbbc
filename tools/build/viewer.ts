import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { writeIfChanged } from './output.ts';

const PAGE = 'src/report/html/page';

/** The script and the styles that `--format html` puts in its page, as `dist/viewer.js` and `dist/viewer.css`. */
export async function buildViewer(root: string): Promise<void> {
  if (!existsSync(join(root, PAGE))) return;
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['main.ts', 'styles/index.css'].map((file) => ({ in: `${PAGE}/${file}`, out: 'viewer' })),
    outdir: 'dist',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    logLevel: 'warning',
    write: false,
  });
  for (const { path, text } of outputFiles) writeIfChanged(path, text);
}
