/** The script that keeps a shell warm: it reads requests, and runs each in a new global object. */

import { PRELUDE } from '../prelude.ts';
import { ASCII_SENDER } from '../wire.ts';

/** Each is an expression for what the server needs of that shell. */
const SHELLS = {
  jsc: `{
    createGlobal: function (unhandled) {
      var global = createGlobalObject();
      global.setUnhandledRejectionCallback(function (promise, reason) { unhandled.set(promise, reason); });
      var load = global.load, loadString = global.loadString;
      ['$', '$262', 'arguments', 'debug', 'describe', 'gc', 'load', 'print', 'quit', 'read', 'readline', 'run', 'version']
        .forEach(function (name) { delete global[name]; });
      return function (text, file) { return file ? load(file) : loadString(text); };
    },
    parse: function (text, isModule) { (isModule ? checkModuleSyntax : checkScriptSyntax)(text); },
    runJobs: drainMicrotasks,
    // It does not tell when a rejection that it has reported is handled after all.
    reasons: function (unhandled, hadTimers) { return hadTimers ? undefined : Array.from(unhandled.values()); }
  }`,
  spidermonkey: `(ignoreUnhandledRejections(), {
    createGlobal: function (unhandled) {
      var global = newGlobal();
      setPromiseRejectionTrackerCallback(function (promise, isHandled) { isHandled ? unhandled.delete(promise) : unhandled.set(promise); });
      var standard = /^([A-Z]|undefined$|globalThis$|eval$|is(NaN|Finite)$|parse(Int|Float)$|(un)?escape$|(de|en)codeURI)/;
      Object.getOwnPropertyNames(global).forEach(function (name) { if (!standard.test(name)) delete global[name]; });
      return function (text, file) { return evaluate(text, { global: global, fileName: file || 'program.js' }); };
    },
    parse: function (text, isModule) { parse(text, { module: isModule }); },
    runJobs: drainJobQueue,
    reasons: function (unhandled) {
      var reasons = [];
      Array.from(unhandled.keys()).forEach(function (promise) {
        addPromiseReactions(promise, function () {}, function (reason) { reasons.push(reason); });
      });
      drainJobQueue();
      return reasons;
    }
  })`,
};

export type ShellName = keyof typeof SHELLS;

export function shellServer(name: ShellName): string {
  return `(function (shell, prelude, send) {
  function run(request) {
    var unhandled = new Map(), evaluate = shell.createGlobal(unhandled), isModule = request.program.goal === 'module';
    var printed = 0, isOver = false, hadTimers = false, failure;
    var controls = evaluate(prelude)(function (line) { if (!isOver) { printed++; send('line', line); } });
    try {
      shell.parse(request.program.text, isModule);
    } catch (error) {
      return { ending: { kind: 'threw', phase: 'early', error: error.name || 'SyntaxError', detail: error.message || error } };
    }
    try {
      request.setup.forEach(function (text) { evaluate(text); });
      if (!isModule) evaluate(request.program.text, request.file);
      else evaluate('(async function (file, fail) { try { await import(file); } catch (reason) { fail(reason); } })')(
        request.file, function (reason) { failure = { reason: reason }; });
      for (shell.runJobs(); !failure && controls.hasTimer(); shell.runJobs()) { hadTimers = true; controls.fireTimer(); }
      if (failure) throw failure.reason;
    } catch (thrown) {
      var error = controls.thrown(thrown);
      // Its jobs cannot be dropped, so they run now, unheard.
      isOver = true;
      shell.runJobs();
      // A shell does not tell a failure to link from one to evaluate.
      var isEarly = isModule && printed === 0 && error === 'SyntaxError';
      var message = /Error$/.test(error) && Object.getOwnPropertyDescriptor(thrown, 'message');
      var detail = message && typeof message.value === 'string' ? message.value : undefined;
      return { ending: { kind: 'threw', phase: isEarly ? 'early' : 'late', error: error, detail: detail } };
    }
    var reasons = shell.reasons(unhandled, hadTimers);
    return { ending: { kind: 'completed' }, rejections: reasons && reasons.map(controls.thrown) };
  }
  send('ready', '');
  for (var line; (line = readline()); ) send('end', run(JSON.parse(line)));
})(${SHELLS[name]}, ${JSON.stringify(PRELUDE)}, ${ASCII_SENDER}(print));`;
}
