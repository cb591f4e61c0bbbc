import { fileURLToPath } from 'node:url';
import { load } from 'js-yaml';
import { readSource } from '../host/input/read-source.ts';
import { SetupError } from './checkout.ts';

const FORMAT_VERSION = 1;

/** As seen from `dist/`, where this code runs. */
const OWN_EXPECTED_FAILURES = fileURLToPath(new URL('../conformance/test262/expected-failures.yaml', import.meta.url));

/** The reason for each test that is expected to fail, by id. */
export type ExpectedFailures = ReadonlyMap<string, string>;

export function readExpectedFailures(file = OWN_EXPECTED_FAILURES): ExpectedFailures {
  try {
    return parseExpectedFailures(readSource(file));
  } catch (error) {
    throw new SetupError(`cannot use the expected failures in ${file}: ${(error as Error).message}`);
  }
}

export function parseExpectedFailures(text: string): ExpectedFailures {
  const { version, failures } = (load(text) ?? {}) as { version?: unknown; failures?: unknown };
  if (version !== FORMAT_VERSION) throw new Error(`its version must be ${FORMAT_VERSION}`);
  if (!Array.isArray(failures)) throw new Error('failures must be a list');
  const reasons = new Map<string, string>();
  for (const [position, entry] of failures.entries()) {
    const { reason, tests } = (entry ?? {}) as { reason?: unknown; tests?: unknown };
    if (typeof reason !== 'string' || reason.trim() === '') throw new Error(`entry ${position + 1} has no reason`);
    if (!Array.isArray(tests)) throw new Error(`entry ${position + 1} has no list of tests`);
    for (const id of tests.map(String)) {
      if (reasons.has(id)) throw new Error(`${id} is listed twice`);
      reasons.set(id, reason.trim());
    }
  }
  return reasons;
}
