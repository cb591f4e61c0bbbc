// A small `process`. Nothing in it tells of the real process or machine.
'use strict';

const EventEmitter = require('node:events');
const binding = require('node:binding');

/** The first release of Node that can `require` an ES module without a flag. */
const VERSION = '22.12.0';

function invalid(Kind, code, message) {
  return Object.assign(new Kind(message), { code });
}

function nextTick(callback, ...args) {
  if (typeof callback !== 'function')
    throw invalid(TypeError, 'ERR_INVALID_ARG_TYPE', 'the callback of process.nextTick must be a function');
  binding.nextTick(() => callback(...args));
}

function outputStream(name, fd) {
  return Object.assign(new EventEmitter(), {
    fd,
    writable: true,
    write(chunk, ...rest) {
      binding.write(name, chunk);
      if (typeof rest.at(-1) === 'function') nextTick(rest.at(-1));
      return true;
    },
  });
}

function hrtime([seconds, nanoseconds] = [0, 0]) {
  const elapsed = Math.round(binding.now() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}
hrtime.bigint = () => BigInt(Math.round(binding.now() * 1e6));

let exitCode;
let isExiting = false;

const process = Object.setPrototypeOf(
  {
    title: 'node',
    version: `v${VERSION}`,
    versions: { node: VERSION },
    platform: 'linux',
    argv: ['node', binding.programPath],
    execArgv: [],
    env: binding.env,
    stdout: outputStream('stdout', 1),
    stderr: outputStream('stderr', 2),
    nextTick,
    hrtime,
    uptime: () => binding.now() / 1000,
    cwd: () => require('node:path').dirname(binding.programPath),
    get exitCode() {
      return exitCode;
    },
    set exitCode(code) {
      if (code === '' || !['number', 'string'].includes(typeof (code ?? 0)) || !Number.isInteger(Number(code ?? 0)))
        throw invalid(
          TypeError,
          'ERR_INVALID_ARG_TYPE',
          `an exit code must be an integer, not ${binding.inspect(code)}`,
        );
      exitCode = code ?? undefined;
      binding.setExitCode(Number(code ?? 0));
    },
    exit(code) {
      if (code !== undefined) process.exitCode = code;
      binding.exit();
    },
    emitWarning(warning, type) {
      const name =
        warning instanceof Error ? warning.name : (type?.type ?? (typeof type === 'string' ? type : 'Warning'));
      const error = warning instanceof Error ? warning : Object.assign(new Error(warning), { name });
      nextTick(() => {
        binding.write('stderr', `${name}: ${error.message}\n`);
        process.emit('warning', error);
      });
    },
  },
  EventEmitter.prototype,
);
Object.defineProperty(process, Symbol.toStringTag, { value: 'process', writable: true });
EventEmitter.call(process);

binding.listenThrough((event, ...args) => {
  if (event === 'exit' && isExiting) return false;
  isExiting ||= event === 'exit';
  return process.emit(event, ...args);
});

module.exports = process;
