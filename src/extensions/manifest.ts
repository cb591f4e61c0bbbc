/** What an extension says of itself in its `manifest.ts`. Every start loads that file, so it imports nothing of the engine. */

import type { Semantics, Switches } from '../spec/semantics.ts';

/** The settings whose values name extensions. */
export type ExtensionSetting = Exclude<keyof Semantics, keyof Switches>;

/** An error of a run in which the extension was not chosen. */
export interface HintedError {
  readonly name: string;
  readonly message: string;
  /** The source text at which it was raised. */
  readonly source: string;
  /** For an early error: the text of its line before its place, and from there on. */
  readonly line?: { readonly before: string; readonly rest: string };
}

/** What the decorators of a dialect are called with, for the hint on a decorator that seems to expect that. */
export interface Signature {
  readonly parameters: string;
  /** Whom the dialect is for, if another has the same parameters. */
  readonly audience?: string;
}

export interface Manifest<Name extends string = string, Setting = ExtensionSetting | undefined> {
  /** Also the name of its folder. */
  readonly name: Name;
  /** The setting that chooses it, by having its name as the value. Without one, it is part of every run. */
  readonly setting: Setting;
  /** The switches that it sets, unless they are given. */
  readonly switches?: Partial<Switches>;
  /** What the `@dialect` tags say on the operations of `shared/` that it is built from. */
  readonly section?: string;
  /** Set if its decorators get (value, context), and it runs some of the decorators draft's algorithms. */
  readonly buildsOnDraft?: true;
  readonly signature?: Signature;
  /** If it is a language: the endings of its files, with what each makes a file unless its package says 'module'. */
  readonly files?: Readonly<Record<string, 'script' | 'module' | 'detect'>>;
  /** Set if it adds syntax to classes that the parser of another language does not know. */
  readonly isForJavaScriptOnly?: true;
  /** Why it cannot run with these settings, if it cannot. */
  conflictIn?(semantics: Semantics): string | undefined;
  /** Advice that names its flag, if the error suggests that the program was written for it. */
  hintFor?(error: HintedError): string | undefined;
}
