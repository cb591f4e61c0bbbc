import type { Program } from '../host/index.ts';
import { InputError } from '../host/input/decode.ts';
import { readProgram } from '../host/input/read-program.ts';
import { SourceTooLarge } from '../host/input/read-source.ts';
import { CommandError, EXIT } from './exit-status.ts';
import type { ProgramArguments } from './arguments.ts';

/** The program that the command line names or holds. */
export function programOf({
  file,
  eval: code,
  print,
  script,
  module,
  tsconfig,
}: Partial<Pick<ProgramArguments, 'file' | 'eval' | 'print' | 'script' | 'module' | 'tsconfig'>>): Program {
  const goal = (script && 'script') || (module && 'module') || undefined;
  if (print !== undefined) {
    if ((file ?? code) !== undefined)
      throw new CommandError(`there are two programs, ${file ?? '-e'} and -p. Give one of them.`);
    if (module) throw new CommandError('-p prints the value of a script, and a module has none. Leave out --module.');
    return { name: '[eval]', text: print, goal: 'script', printsValue: true };
  }
  if (code !== undefined) {
    if (file !== undefined) throw new CommandError(`there are two programs, ${file} and -e. Give one of them.`);
    return { name: '[eval]', text: code, goal: goal ?? 'detect' };
  }
  if (!file)
    throw new CommandError('no program given. Name a file, - for standard input, or -e CODE.\nSee spec-eval --help.');
  try {
    return readProgram(file, goal, tsconfig);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CommandError(error.message, error instanceof SourceTooLarge ? EXIT.limit : EXIT.usage);
  }
}
