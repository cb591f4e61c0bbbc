/** From a program to its parsed entry, and the host that it needs. Each runs in the host's agent and realm. */

import { ProjectFinder } from '../extensions/projects.ts';
import { inProject } from '../extensions/translations.ts';
import { hasModuleSyntax, ParseError } from '../parser/index.ts';
import { agent, currentRealm } from '../spec/index.ts';
import { SourceFile } from '../trace/index.ts';
import { currentHost } from './current-host.ts';
import { CommonJSFile } from './modules/commonjs.ts';
import { type Entry, parseEntry } from './modules/entry.ts';
import { parseFile } from './modules/parse-file.ts';
import type { Program } from './outcome.ts';

const FRONT_MATTER =
  /\/\*---[^]*?^\s*(?:description|esid|es[56]id|flags|includes|negative|features|info):[^]*?---\*\/|\/\*---\s*(?:description|flags|includes|negative):[^]*?---\*\//m;

/** Whether the program is to be run as its test262 front matter says. */
export function isTest262File({ text }: Program): boolean {
  const start = text.indexOf('/*---');
  if (start < 0 || (currentHost().options.host ?? 'test262') !== 'test262') return false;
  const isAtLineStart = /^\s*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start));
  return isAtLineStart && FRONT_MATTER.test(text.slice(start, text.indexOf('---*/', start) + '---*/'.length));
}

function parseCommonJSEntry(file: SourceFile, path: string | undefined): CommonJSFile {
  const entry = parseFile(file, 'commonjs', currentRealm());
  if (entry instanceof ParseError) throw entry;
  currentHost().modules.setEntry(entry, path);
  return entry as CommonJSFile;
}

/** CommonJS may `return` at its top level, so a file that is no script may be CommonJS all the same. */
function retryAsCommonJS(file: SourceFile, { path, mayBeCommonJS }: Program, error: unknown): CommonJSFile {
  if (
    !(error instanceof ParseError) ||
    !mayBeCommonJS ||
    !/^(return|new\.target|using)\b/.test(file.text.slice(error.span.start))
  )
    throw error;
  const entry = parseCommonJSEntry(file, path);
  const { facilities } = currentHost();
  if (!facilities.meetNeedsOf(entry.body).some(({ host }) => host === 'node')) throw error;
  return entry;
}

/**
 * Parses the program, and provides the host that the user chose or that its own text needs. Throws a ParseError.
 *
 * A file that Node would run as CommonJS is run so if it cannot end well without Node. If it needs Node only in a
 * function or a branch, it stays a global script, so that `this` and `var` mean what they do without that part.
 */
export function openProgram(program: Program): Entry | CommonJSFile {
  const { facilities, options, modules } = currentHost();
  const { goal, path, mayBeCommonJS } = program;
  modules.projects = new ProjectFinder(program.projectFile);
  const file = inProject(new SourceFile(program.name, program.text), program.project, options.semantics, goal);
  const isModule = goal === 'module' || (goal === 'detect' && hasModuleSyntax(file, agent.extensions.syntax));
  const asked = options.host ?? (program.project || Object.keys(options.env ?? {}).length > 0 ? 'node' : undefined);
  modules.setEntryPath(file, path);
  if (asked !== undefined) facilities.request(asked);
  if (facilities.has('node') && mayBeCommonJS && !isModule) return parseCommonJSEntry(file, path);

  let entry: Entry;
  try {
    entry = parseEntry(file, isModule ? 'module' : 'script', path);
  } catch (error) {
    return retryAsCommonJS(file, program, error);
  }
  const needs = options.host === undefined ? facilities.meetNeedsOf(entry.ecmaScriptCode) : [];
  if (isModule || !facilities.has('node')) return entry;
  if (mayBeCommonJS && needs.some(({ host, isCertain }) => host === 'node' && isCertain))
    return parseCommonJSEntry(file, path);
  modules.commonJS.defineAsGlobals(entry);
  return entry;
}
