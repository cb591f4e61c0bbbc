/** Adds up the results of a run. Everything is counted in files, however many times a file ran. */
import type { ExpectedFailures } from './expected-failures.ts';
import type { TestResult } from './run-file.ts';

export interface Counts {
  passed: number;
  /** Unexpected passes are among these; expected failures are not. */
  failed: number;
  skipped: number;
  expectedFailures: number;
}

export interface Failure {
  test: string;
  kind: 'failure' | 'timeout' | 'fault' | 'unexpected-pass';
  message: string;
}

/** The JSON summary. */
export interface Summary {
  version: 1;
  total: Counts;
  /** By the first two folders of a test's path. */
  areas: Record<string, Counts>;
  skippedByFeature: Record<string, number>;
  failures: Failure[];
  expectedFailures: { test: string; reason: string; message: string }[];
}

function noCounts(): Counts {
  return { passed: 0, failed: 0, skipped: 0, expectedFailures: 0 };
}

function areaOf(id: string): string {
  return id.startsWith('../') ? '(elsewhere)' : id.split('/').slice(0, -1).slice(0, 2).join('/') || '.';
}

function sortedRecord<Entry>(entries: Map<string, Entry>): Record<string, Entry> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function sortedByTest<Entry extends { test: string }>(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => (a.test < b.test ? -1 : 1));
}

export class Tally {
  readonly total = noCounts();
  private readonly areas = new Map<string, Counts>();
  private readonly skippedByFeature = new Map<string, number>();
  private readonly failures: Failure[] = [];
  private readonly expectedFailures: Summary['expectedFailures'] = [];

  constructor(private readonly expected: ExpectedFailures) {}

  add(test: string, result: TestResult): void {
    const column = this.record(test, result);
    const area = this.areas.get(areaOf(test)) ?? noCounts();
    this.areas.set(areaOf(test), area);
    area[column]++;
    this.total[column]++;
  }

  private record(test: string, result: TestResult): keyof Counts {
    const reason = this.expected.get(test);
    if (result.status === 'skip') {
      this.skippedByFeature.set(result.feature, (this.skippedByFeature.get(result.feature) ?? 0) + 1);
      return 'skipped';
    }
    if (result.status === 'pass') {
      if (reason === undefined) return 'passed';
      this.failures.push({ test, kind: 'unexpected-pass', message: 'passes, but is listed as an expected failure' });
      return 'failed';
    }
    // No reason excuses a fault of the engine's own.
    if (reason !== undefined && result.status !== 'fault') {
      this.expectedFailures.push({ test, reason, message: result.message });
      return 'expectedFailures';
    }
    this.failures.push({ test, kind: result.status, message: result.message });
    return 'failed';
  }

  summary(): Summary {
    return {
      version: 1,
      total: this.total,
      areas: sortedRecord(this.areas),
      skippedByFeature: sortedRecord(this.skippedByFeature),
      failures: sortedByTest(this.failures),
      expectedFailures: sortedByTest(this.expectedFailures),
    };
  }
}

const MAX_MESSAGE_LENGTH = 300;

export function formatSummary({ total, failures }: Summary): string {
  const lines = failures.map(({ test, message }) => {
    const brief = message.replace(/\s*\n\s*/g, ' ');
    return `FAIL ${test}\n  ${brief.length > MAX_MESSAGE_LENGTH ? `${brief.slice(0, MAX_MESSAGE_LENGTH)}…` : brief}`;
  });
  if (total.expectedFailures > 0) {
    lines.push(`${total.expectedFailures} expected ${total.expectedFailures === 1 ? 'failure' : 'failures'}`);
  }
  lines.push(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
  return `${lines.join('\n')}\n`;
}
