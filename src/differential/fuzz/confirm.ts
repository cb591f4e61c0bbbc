/** Runs saved findings again: the reference must pass each, and its engine must still fail it. */

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseSemantics } from '../../extensions/settings.ts';
import { engineStatus, type Observation, withEngines } from '../engines/index.ts';
import { readMetadata } from '../../test262/metadata.ts';
import { type Provenance, readProvenance } from './test-file.ts';

export interface Confirmation {
  readonly file: string;
  readonly provenance: Provenance;
  /** The version that is installed now. */
  readonly version: string | undefined;
  readonly status: 'confirmed' | 'fixed' | 'not installed' | 'the reference fails it';
}

interface Saved {
  readonly file: string;
  readonly text: string;
  readonly provenance: Provenance;
}

/** What a test262 host gives an asynchronous test. */
const DONE = "\nfunction $DONE(error) { if (error) console.log('failed'); }\n";

function passes(test: string, { lines, ending }: Observation): boolean {
  const { negative } = readMetadata(test);
  if (negative === undefined) return ending.kind === 'completed' && lines.length === 0;
  return ending.kind === 'threw' && ending.phase === 'early' && ending.error === negative.type;
}

function readSaved(path: string): Saved {
  const text = readFileSync(path, 'utf8');
  const provenance = readProvenance(text);
  if (provenance === undefined) throw new Error(`${path} is not a finding that fuzz saved`);
  return { file: basename(path), text, provenance };
}

export async function confirmFindings(folder: string, timeoutSeconds = 60): Promise<Confirmation[]> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const saved = names.sort().map((name) => readSaved(join(folder, name)));
  const wanted = [...new Set(saved.map(({ provenance }) => provenance.engine))];
  const commands = wanted.filter((name) => name.includes('{}'));
  const installed = wanted.filter((name) => !commands.includes(name) && engineStatus(name).version !== undefined);
  return withEngines({ engines: installed, commands, timeoutSeconds }, async (reference, engines) => {
    const confirmations: Confirmation[] = [];
    for (const { file, text, provenance } of saved) {
      const semantics = provenance.semantics.length > 0 ? parseSemantics(provenance.semantics.join(',')) : {};
      const engine = engines.find(({ name }) => name === provenance.engine);
      let status: Confirmation['status'] = 'not installed';
      if (!passes(text, await reference.run(text + DONE, semantics))) status = 'the reference fails it';
      else if (engine) status = passes(text, await engine.run(text + DONE, semantics)) ? 'fixed' : 'confirmed';
      confirmations.push({ file, provenance, version: engine?.version, status });
    }
    return confirmations;
  });
}
