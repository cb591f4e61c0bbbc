/** tsconfig.json: which one a file has, what it sets, and where it sends a specifier. */

import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type * as Babel from '@babel/parser';
import type * as GetTsconfig from 'get-tsconfig';
import { loadPackage } from '../../spec/packages.ts';
import { type Project, type ProjectCache, ProjectError, type Projects } from '../language.ts';
import { optionsOf, semanticsOf } from './options.ts';

type Tsconfig = GetTsconfig.TsConfigResult;

const library = (): typeof GetTsconfig => loadPackage('get-tsconfig');

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const configAt = (path: string): string => (isFile(join(path, 'tsconfig.json')) ? join(path, 'tsconfig.json') : path);

/** get-tsconfig makes what it can of a broken text, which would quietly lose settings. */
function checkSyntax(path: string): void {
  const text = readFileSync(path, 'utf8');
  const parser = loadPackage<typeof Babel>('@babel/parser');
  try {
    parser.parseExpression(text);
  } catch (error) {
    const isEmpty = (error as { reasonCode?: string }).reasonCode === 'ParseExpressionEmptyInput';
    if (!isEmpty) throw new Error(`it is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}

function read(path: string, cache: ProjectCache): Tsconfig {
  if (!isFile(path)) throw new ProjectError(`there is no file ${path}.`);
  try {
    if (!cache.has(path)) {
      checkSyntax(path);
      cache.set(path, { path, config: library().parseTsconfig(path) });
    }
    return cache.get(path) as Tsconfig;
  } catch (error) {
    const reason = (error as Error).message.replace(/\.$/, '');
    throw new ProjectError(`cannot use ${path}: ${reason}. Fix it, or name another with --tsconfig.`);
  }
}

function nearestConfig(folder: string): string | undefined {
  const path = join(folder, 'tsconfig.json');
  if (isFile(path)) return path;
  return folder === dirname(folder) ? undefined : nearestConfig(dirname(folder));
}

/** The nearest one or, if that leaves the file to a project that it refers to, that project's. */
function configOf(path: string, cache: ProjectCache): Tsconfig | undefined {
  const nearest = nearestConfig(dirname(path));
  if (nearest === undefined) return undefined;
  const own = read(nearest, cache);
  const holdsFile = (each: Tsconfig): boolean => library().createFilesMatcher(each)(path) !== undefined;
  if (own.config.references === undefined || holdsFile(own)) return own;
  const referred = own.config.references.map((each) => configAt(resolve(dirname(nearest), each.path))).filter(isFile);
  return referred.map((each) => read(each, cache)).find(holdsFile) ?? own;
}

function projectOf(path: string | undefined, source: string | undefined, cache: ProjectCache): Project {
  let tsconfig: Tsconfig | undefined;
  if (path?.split(sep).includes('node_modules')) tsconfig = undefined;
  else if (source !== undefined) tsconfig = read(configAt(source), cache);
  else if (path !== undefined) tsconfig = configOf(path, cache);
  const options = optionsOf(tsconfig?.config.compilerOptions ?? {}, tsconfig?.path);
  return {
    language: 'typescript',
    source: tsconfig?.path,
    shownSource: tsconfig && relative('.', tsconfig.path),
    options,
    semantics: semanticsOf(options),
  };
}

/** The source comes before what it was compiled to, which may be stale. */
function findFile(path: string, isFolder: boolean): string | undefined {
  const asFile = [path.replace(/\.([cm]?)js$/, '.$1ts'), path, ...['.ts', '.tsx', '.js'].map((each) => path + each)];
  const inFolder = ['index.ts', 'index.tsx', 'index.js'].map((each) => join(path, each));
  return (isFolder ? inFolder : [...asFile, ...inFolder]).find(isFile);
}

function resolveSpecifier(
  specifier: string,
  importer: string,
  { source }: Project,
  cache: ProjectCache,
): string | undefined {
  let candidates: string[] = [];
  if (/^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)) candidates = [resolve(dirname(importer), specifier)];
  else if (source !== undefined) {
    const tsconfig = read(source, cache);
    try {
      candidates = library().createPathsMatcher(tsconfig)?.(specifier) ?? [];
    } catch (error) {
      throw new ProjectError(`cannot use the paths of ${source}: ${(error as Error).message}`);
    }
  }
  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  return candidates.flatMap((path) => findFile(path, isFolder) ?? [])[0];
}

export default { projectOf, resolve: resolveSpecifier } satisfies Projects;
