import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT, sourceFiles } from '../annotations/source-files.ts';
import { writeIfChanged } from './output.ts';

const hash = (parts: unknown): string => createHash('sha1').update(JSON.stringify(parts)).digest('hex');

/** What results depend on besides their inputs: the tools themselves, and their dependencies' versions. */
function toolsHash(): string {
  const files = ['tools/build', 'tools/annotations'].flatMap((folder) => sourceFiles(PROJECT_ROOT, folder));
  files.push('src/trace/catalogue.ts');
  const { devDependencies } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
  return hash([devDependencies, files.map((file) => readFileSync(join(PROJECT_ROOT, file), 'utf8'))]);
}

/** Results that can be written as JSON, by the hash of their inputs. Saving keeps only those that were asked for. */
export class Cache<Result> {
  private readonly tools = toolsHash();
  private readonly stored: Record<string, Result> = {};
  private readonly used: Record<string, Result> = {};

  constructor(private readonly file: string) {
    if (existsSync(file)) this.stored = JSON.parse(readFileSync(file, 'utf8'));
  }

  async get(inputs: unknown, compute: () => Promise<Result>): Promise<Result> {
    const key = hash([this.tools, inputs]);
    return (this.used[key] = this.stored[key] ?? (await compute()));
  }

  save(): void {
    writeIfChanged(this.file, JSON.stringify(this.used));
  }
}
