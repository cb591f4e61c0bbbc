import type { AnyNode } from '../../parser/index.ts';
import { assert, currentRealm } from '../../spec/index.ts';
import { defineGlobals } from '../globals/define.ts';
import { printGlobal } from '../globals/print.ts';
import { defineNodeGlobals } from '../node/globals.ts';
import type { Program } from '../outcome.ts';
import { type Need, needsOf } from './needs.ts';
import type { HostName } from './settings.ts';

/** The test262 host lies in a layer above this one, so the engine's entry supplies it. */
export interface Test262Host {
  /** Gives the current realm what a file without front matter needs. */
  provide(): void;
  /** What the front matter says. */
  goalOf(program: Program): 'script' | 'module';
  /** Runs a file as its front matter says. Throws what `evaluateEntry` throws. */
  runTest(program: Program): void;
}

let suppliedTest262Host: Test262Host | undefined;

export function supplyTest262Host(host: Test262Host): void {
  suppliedTest262Host = host;
}

export function test262Host(): Test262Host {
  assert(suppliedTest262Host !== undefined, 'the engine has a test262 host');
  return suppliedTest262Host;
}

/** In the order in which they name a run that needs several. */
const PROVIDERS: Record<HostName, () => void> = {
  test262: () => test262Host().provide(),
  node: () => defineNodeGlobals(currentRealm()),
  shell: () => defineGlobals(currentRealm(), { print: printGlobal }),
  bare: () => {},
};

/**
 * Which hosts' facilities a run has. Unless the user chose the host, it starts bare, and gets each one when a file that
 * needs it is parsed. The imports of declarations are all parsed before anything runs.
 */
export class Facilities {
  private readonly provided = new Set<HostName>();

  constructor(private chosen: HostName | undefined) {}

  get name(): HostName {
    return this.chosen ?? (Object.keys(PROVIDERS) as HostName[]).find((name) => this.has(name)) ?? 'bare';
  }

  has(name: HostName): boolean {
    return this.provided.has(name);
  }

  /** Provides that host to the current realm, unless the user chose another. Tells whether the run now has it. */
  request(name: HostName): boolean {
    if (this.has(name)) return true;
    if (this.chosen !== undefined && this.chosen !== name) return false;
    this.provided.add(name);
    PROVIDERS[name]();
    return true;
  }

  /** Provides what the code needs, and returns that. */
  meetNeedsOf(code: AnyNode): Need[] {
    return needsOf(code).filter(({ host }) => this.request(host));
  }

  /** Whether a file that is loaded later can still add to them. */
  get areOpen(): boolean {
    return this.chosen === undefined && !this.has('node');
  }

  /** From now on the run has that host, which its caller has set up, and gets no other. */
  settleOn(name: HostName): void {
    this.provided.add((this.chosen = name));
  }
}
