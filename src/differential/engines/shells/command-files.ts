/** The file that is given to a shell of which nothing is known but that it has `console.log` or `print`. */

import { pathToFileURL } from 'node:url';
import type { Program } from '../../../host/outcome.ts';
import { ParseError, parseScript } from '../../../parser/index.ts';
import { SourceFile } from '../../../trace/index.ts';
import { setupScripts } from '../hosts/setup.ts';
import { PRELUDE } from '../prelude.ts';
import { ASCII_SENDER, asciiJson } from '../wire.ts';
import { loadable } from './loadable.ts';
import type { WriteFile } from './scratch-folder.ts';

/** With no timer of the shell's own, a timer waits for this many rounds of promise jobs. */
const JOB_ROUNDS = 1000;
const LAST_STATEMENT = '\n;console.reachedEnd();\n';

/** Not every shell imports URLs, but a Windows path would be read as one whose scheme is the drive. */
function specifierOf({ path }: Program): string {
  if (path === undefined) return './program.mjs';
  return process.platform === 'win32' ? pathToFileURL(path).href : path;
}

/** It sends `ready` when it starts, and `end` when the program's last statement has run, or a timer throws. */
function driver(mutesOnThrow: boolean): string {
  return `(function (global) {
  // The program's own declarations may hide the globals of these names.
  var Object = global.Object, Function = global.Function, Array = global.Array, String = global.String, JSON = global.JSON;
  var Reflect = global.Reflect, Promise = global.Promise, console = global.console, later = global.setTimeout;
  var send = ${ASCII_SENDER}(console && console.log ? console.log.bind(console) : global.print);
  var settled = Promise && Promise.resolve(), afterJob = settled && settled.then.bind(settled);
  var hasEnded = false, isOver = false, isAwake = false;
  function turn() {
    isAwake = false;
    if (isOver || !controls.hasTimer()) return;
    try { controls.fireTimer(); } catch (thrown) {
      isOver = true;
      send('end', '{"ending":{"kind":"threw","phase":"late","error":' + JSON.stringify(controls.thrown(thrown)) + '}}');
    }
    wake();
  }
  function wake() {
    if (isAwake) return;
    isAwake = true;
    if (later) later(turn, 0);
    else if (afterJob) (function wait(rounds) { afterJob(function () { rounds > 0 ? wait(rounds - 1) : turn(); }); })(${JOB_ROUNDS});
  }
  var controls = ${PRELUDE}(function (line) { if (!isOver) send('line', line); }, wake);
  Object.defineProperty(global.console, 'reachedEnd', { value: function () {
    hasEnded = true;
    send('end', '{"ending":{"kind":"completed"}}');
    while (!later && !afterJob && !isOver && controls.hasTimer()) turn();
  } });
  // Some shells go on to run the jobs of a script that threw.
  if (afterJob && ${mutesOnThrow}) afterJob(function () { isOver = !hasEnded; });
  send('ready', '');
})(typeof globalThis === 'object' ? globalThis : this);
`;
}

/** Writes the program with the driver before it, and returns the path to run. */
export function writeCommandFiles(given: Program, write: WriteFile): string {
  const [program, setup] = [loadable(given), setupScripts(given)];
  if (program.goal === 'module') {
    write('driver.mjs', driver(false) + setup.map((text) => `(0, eval)(${asciiJson(text)});\n`).join(''));
    if (program.path === undefined) write('program.mjs', program.text);
    return write(
      'entry.mjs',
      `import './driver.mjs';\nimport ${JSON.stringify(specifierOf(program))};${LAST_STATEMENT}`,
    );
  }
  const text = program.text.replace(/^#!/, '//');
  const host = setup.map((script) => `${script}\n;`).join('');
  try {
    const directive = parseScript(new SourceFile(program.name, text)).strict ? "'use strict';\n" : '';
    return write('program.js', directive + driver(true) + host + text + LAST_STATEMENT);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Nothing may follow a text that does not parse, since that could mend it.
    const directive = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*(['"])use strict\1/.test(text) ? "'use strict';\n" : '';
    return write('program.js', directive + driver(false) + host + text);
  }
}
