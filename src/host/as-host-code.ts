import { atSite } from '../evaluator/index.ts';
import { HOST_CODE_PREFIX, SourceFile } from '../trace/index.ts';

/** Runs the host's own work, which traces and stacks then leave out. The program's code that it calls still shows. */
export function asHostCode<Result>(action: () => Result): Result {
  return atSite({ file: new SourceFile(HOST_CODE_PREFIX, ''), start: 0, end: 0 }, action);
}
