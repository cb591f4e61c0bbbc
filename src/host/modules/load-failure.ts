import {
  createError,
  CreateNonEnumerableDataPropertyOrThrow,
  type ErrorType,
  ThrowCompletion,
} from '../../spec/index.ts';
import { noteMissing } from '../choice/missing.ts';
import { InputError } from '../input/decode.ts';

/** Why a module cannot be had. The loader makes a guest error of it that says who asked. */
export class LoadFailure {
  constructor(
    readonly type: ErrorType,
    readonly reason: string,
    /** Node's code for the same failure, which programs test to treat a dependency as optional. */
    readonly code?: string,
  ) {}
}

/** The module may be right, but the host lacks it, or what it takes to load it. */
export class NotProvided extends LoadFailure {
  constructor(
    readonly facility: string,
    reason: string,
  ) {
    super('Error', reason);
  }
}

/** Runs `action`, and turns its failure to load or read into a guest error whose message starts with the heading. */
export function withGuestErrors<Result>(heading: string, action: () => Result): Result {
  try {
    return action();
  } catch (caught) {
    const failure = caught instanceof InputError ? new LoadFailure('Error', caught.message) : caught;
    if (!(failure instanceof LoadFailure)) throw caught;
    const error = createError(failure.type, `${heading}: ${failure.reason}`);
    if (failure.code !== undefined) CreateNonEnumerableDataPropertyOrThrow(error, 'code', failure.code);
    if (failure instanceof NotProvided) noteMissing(error, failure.facility);
    throw new ThrowCompletion(error);
  }
}
