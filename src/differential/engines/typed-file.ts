import type { Project } from '../../extensions/language.ts';
import type { Program } from '../../host/outcome.ts';

/** A TypeScript file as it is written. The library's declarations reach this type, so it needs none of Node's. */
export interface TypedFile extends Pick<Program, 'text' | 'goal'> {
  readonly project: Project;
}
