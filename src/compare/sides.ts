/** The settings of the two runs of a comparison. It loads nothing of the engine. */

import type { Project } from '../extensions/language.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { type KnownSemantics, resolveSemantics } from '../extensions/settings.ts';
import { type Semantics, STANDARD_PRIVATE, SWITCH_NAMES } from '../spec/semantics.ts';
import type { Pair } from './comparison.ts';

export interface SideSettings {
  /** What the second run changes. */
  readonly semantics: Partial<Semantics>;
  /** What both runs start from, over each file's own settings. With nothing to change, only the first run has it. */
  readonly base?: Partial<Semantics>;
}

/** What each run is given, as if by flags. */
export function givenTo({ semantics, base = {} }: SideSettings): Pair<Partial<Semantics>> {
  const changes = Object.entries(semantics).filter(([, value]) => value !== undefined);
  return { standard: base, alternative: changes.length === 0 ? {} : { ...base, ...Object.fromEntries(changes) } };
}

/** What a file of that project, or else a JavaScript file, has in each run. */
export function sidesIn(project: Project | undefined, settings: SideSettings): Pair<KnownSemantics> {
  const { standard, alternative } = givenTo(settings);
  return { standard: semanticsIn(project, standard), alternative: semanticsIn(project, alternative) };
}

/** The fewest settings, each as `k=v`, that lead from one record to the other: a dialect stands for its switches. */
export function changesBetween(from: Semantics, to: Semantics): string[] {
  const [fromPreset, toPreset] = [from, to].map(({ decorators }) => resolveSemantics({ decorators }));
  const isImplied = (name: (typeof SWITCH_NAMES)[number]): boolean =>
    to[name] === (from[name] === fromPreset[name] ? toPreset[name] : from[name]);
  const switches = SWITCH_NAMES.filter((name) => !isImplied(name)).map((name) => `${name}=${to[name]}`);
  if (from.private !== to.private) switches.unshift(`private=${to.private ?? STANDARD_PRIVATE}`);
  return from.decorators === to.decorators ? switches : [`decorators=${to.decorators}`, ...switches];
}
