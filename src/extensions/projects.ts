/** The files that are in an extension's language, and their settings. It loads nothing of the engine. */

import { type Semantics, SWITCH_NAMES } from '../spec/semantics.ts';
import type { Goal, Project, ProjectCache, Projects } from './language.ts';
import { MANIFESTS } from './manifests.ts';
import { importParts } from './parts.ts';
import { type KnownSemantics, resolveSemantics } from './settings.ts';

const PROJECTS = await importParts<Projects>('projects.ts');

/** The language of the file with this name, unless that is JavaScript. */
export function languageOf(name: string): { readonly name: string; readonly goal: Goal } | undefined {
  const ending = /\.\w+$/.exec(name)?.[0].toLowerCase() ?? '';
  const manifest = MANIFESTS.find(({ files }) => files?.[ending] !== undefined);
  return manifest?.files && { name: manifest.name, goal: manifest.files[ending] };
}

/** Finds the projects of one run, and reads each once. */
export class ProjectFinder {
  private readonly cache: ProjectCache = new Map();

  /** @param source The project file that the user named, which stands in for those that would be found. */
  constructor(private readonly source?: string) {}

  /** Undefined for JavaScript. Throws a ProjectError. */
  projectOf(name: string, path: string | undefined): Project | undefined {
    const language = languageOf(path ?? name) ?? languageOf(name);
    return language && PROJECTS.get(language.name)?.projectOf(path, this.source, this.cache);
  }

  resolve(specifier: string, importer: string, project: Project): string | undefined {
    return PROJECTS.get(project.language)?.resolve(specifier, importer, project, this.cache);
  }
}

/** What a file runs under: its project's settings, except where the user has given others. */
export function semanticsIn(project: Project | undefined, given: Partial<Semantics> = {}): KnownSemantics {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  return resolveSemantics({ ...project?.semantics, ...Object.fromEntries(chosen) });
}

/** The fewest settings that, given as flags, make a file of that project run under those. Other files keep the rest. */
export function overridesOf(project: Project | undefined, semantics: Partial<Semantics> = {}): Partial<Semantics> {
  const wanted = semanticsIn(project, semantics);
  const dialect = wanted.decorators === semanticsIn(project).decorators ? {} : { decorators: wanted.decorators };
  const implied = semanticsIn(project, dialect);
  const switches = SWITCH_NAMES.filter((name) => wanted[name] !== implied[name]).map((name) => [name, wanted[name]]);
  const design = wanted.private === undefined ? {} : { private: wanted.private };
  return { ...dialect, ...design, ...Object.fromEntries(switches) };
}
