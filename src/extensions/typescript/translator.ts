/**
 * From TypeScript to the JavaScript that the parser reads. Types go, and what only TypeScript has is spelled out. Fields,
 * decorators and `accessor` stay as they are written, for the evaluator to run under the file's settings.
 */

import type * as t from '@babel/types';
import { SourceFile } from '../../trace/index.ts';
import type { Goal } from '../language.ts';
import type { Translator } from '../translations.ts';
import type { Options } from './options.ts';
import { Context } from './translation/context.ts';
import { Edits } from './translation/edits.ts';
import { translateProgram } from './translation/modules.ts';
import { childrenOf, isFunction } from './translation/nodes.ts';
import { parseTypeScript } from './translation/parse.ts';
import { visit } from './translation/visit.ts';

function needsToBeModule(node: t.Node, isTopLevel = true): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  const awaits =
    node.type === 'AwaitExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    (node.type === 'VariableDeclaration' && node.kind === 'await using');
  if (awaits && isTopLevel) return true;
  return childrenOf(node).some((child) => needsToBeModule(child, isTopLevel && !isFunction(node)));
}

/** Whether its imports and exports become those of CommonJS. */
function isCommonJS(program: t.Program, goal: Goal, { module }: Options): boolean {
  if (goal === 'script' || program.body.some(({ type }) => type === 'TSExportAssignment')) return true;
  return goal === 'detect' && /^(commonjs|node)/.test(module) && !needsToBeModule(program);
}

const translate: Translator = (file, { project, semantics, goal }) => {
  const options = project.options as Options;
  const { program, code } = parseTypeScript(file);
  const edits = new Edits(file.text);
  const context = new Context(file, code, edits, options, semantics, visit);
  translateProgram(program, isCommonJS(program, goal, options) ? 'commonjs' : goal, context);
  const { text, rangeOf, restore } = edits.apply();
  return { file: new SourceFile(file.name, text), rangeOf, restore };
};

export default translate;
