import type { StartEvent } from '../../trace/events.ts';
import { escapeControls, type Palette } from './terminal.ts';

/** The options that decide how fields and decorators behave. */
const SHOWN = ['target', 'useDefineForClassFields', 'experimentalDecorators', 'emitDecoratorMetadata'];

/** Which settings a program took, and from where. A JavaScript program has only those of the command line. */
export function projectLines({ project, semantics }: StartEvent, paint: Palette): string {
  if (project === undefined) return '';
  const options = SHOWN.filter((name) => name in project.options).map((name) => `${name} ${project.options[name]}`);
  const source = project.source === null ? "TypeScript's defaults, with no tsconfig.json" : project.source;
  const lines = [
    `Settings from ${escapeControls(source)}: ${options.join(', ')}`,
    `The file runs with fields=${semantics.fields} and decorators=${semantics.decorators}, after any flags`,
  ];
  return lines.map((line) => `${paint.faint(line)}\n`).join('');
}
