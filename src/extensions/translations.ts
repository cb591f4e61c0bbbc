/** Files in an extension's language, as the parser takes them. It loads the parser, and not the evaluator. */

import { ParseError, type Translation } from '../parser/index.ts';
import type { Semantics } from '../spec/semantics.ts';
import type { SourceFile } from '../trace/index.ts';
import type { Goal, Project } from './language.ts';
import { chosenBy } from './manifests.ts';
import { importParts } from './parts.ts';
import { semanticsIn } from './projects.ts';
import { syntaxOf } from './syntax.ts';

declare module '../trace/source.ts' {
  interface SourceFile {
    project?: Project;
  }
}

export interface TranslationRequest {
  readonly project: Project;
  /** The project's, after the user's flags. */
  readonly semantics: Semantics;
  readonly goal: Goal;
}

/** The default export of `translator.ts`. Throws a ParseError. */
export type Translator = (file: SourceFile, request: TranslationRequest) => Omit<Translation, 'syntax'>;

const TRANSLATORS = await importParts<Translator>('translator.ts');

/** Makes the file one of that project, if there is one: it is then parsed as that language, and has its settings. */
export function inProject(
  file: SourceFile,
  project: Project | undefined,
  given: Partial<Semantics> | undefined,
  goal: Goal,
): SourceFile {
  const translator = project && TRANSLATORS.get(project.language);
  if (project === undefined || translator === undefined) return file;
  const semantics = semanticsIn(project, given);
  let translation: Translation | undefined;
  file.project = project;
  file.semantics = semantics;
  file.translate = () =>
    (translation ??= { ...translator(file, { project, semantics, goal }), syntax: syntaxOf(semantics) });
  const clash = chosenBy(semantics).find(({ isForJavaScriptOnly }) => isForJavaScriptOnly);
  if (clash !== undefined) {
    const message = `--${clash.setting} ${clash.name} is a syntax for JavaScript files, and this file is ${project.language}`;
    file.translate = () => {
      throw new ParseError(message, { file, start: 0, end: 0 });
    };
  }
  return file;
}
