/** What is kept of a traced run: algorithms, their steps, and which step wrote what another read. */

import type { Algorithm, SourceSpan } from '../../../trace/index.ts';
import type { Behaviour } from './queries.ts';

/** One run of an algorithm. */
export interface Frame {
  readonly algorithm: Algorithm;
  /** Its number in the catalogue. */
  readonly id: number;
  readonly span: SourceSpan | undefined;
  /** The step that called or last resumed it. For a job, the step that queued it. */
  caller: Moment | undefined;
  /** The running algorithm below it. A job has none. */
  parent: Frame | undefined;
  /** The evaluation of syntax that it works for, which may be itself. */
  readonly task: Task;
  /** The object or record whose method it is. */
  readonly subject: unknown;
  readonly args: readonly unknown[];
  /** Its first variables. */
  readonly variables: unknown[];
  result: unknown;
  /** Its latest steps. */
  readonly moments: Moment[];
}

/** The algorithms that one piece of syntax set off, short of other syntax, and what they read. */
export interface Task {
  readonly frames: Frame[];
  readonly reads: Read[];
}

/** An algorithm at one of its steps. */
export interface Moment {
  readonly frame: Frame;
  readonly marker: number;
  /** How many lines had been printed. */
  readonly time: number;
  isTaken: boolean | undefined;
  /** The program printed, or passed a probe, during this step. */
  hasCalledOut: boolean;
  hasThrown: boolean;
}

export interface Write {
  readonly moment: Moment;
  readonly key: unknown;
  /** A value, or a record such as a property descriptor. */
  readonly value: unknown;
}

export interface Read extends Found {
  /** The algorithm that asked, by its number. */
  readonly reader: number;
  /** It read the same before an earlier line, about which both sides agreed. */
  readonly isConfirmed: boolean;
}

export interface Found {
  readonly write: Write;
  /** A `slot` is the very property or binding that was asked for. `object` is anything else done to the same object. */
  readonly kind: 'slot' | 'prototype' | 'declaration' | 'object';
}

/** What happened between one printed line and the next. */
export interface Interval {
  readonly time: number;
  readonly frames: Set<Frame>;
  readonly reads: Read[];
  readonly throws: Write[];
}

const ACTS = ['reached', 'taken', 'passed over', 'called out', 'threw'] as const;
export type Act = (typeof ACTS)[number];

export function behaviour(marker: number, act: Act): Behaviour {
  return marker * ACTS.length + ACTS.indexOf(act);
}

const MAX_BEHAVIOURS = 2 ** 20;

/** That a step stored something which a certain algorithm then read. A store that nothing reads shows nothing. */
export function readBy(reader: number, { marker }: Moment): Behaviour {
  return (reader + 1) * MAX_BEHAVIOURS + marker;
}

export function behavioursOf({ marker, isTaken, hasCalledOut, hasThrown }: Moment): Behaviour[] {
  const acts: Act[] = ['reached'];
  if (isTaken !== undefined) acts.push(isTaken ? 'taken' : 'passed over');
  if (hasCalledOut) acts.push('called out');
  if (hasThrown) acts.push('threw');
  return acts.map((act) => behaviour(marker, act));
}

const MAX_CHAIN = 200;

/** A step and those that led to it, innermost first. */
export function chainOf(innermost: Moment | undefined): Moment[] {
  const chain = [];
  for (let moment = innermost; moment && chain.length < MAX_CHAIN; moment = moment.frame.caller) chain.push(moment);
  return chain;
}

/** The steps that led to a store, since the line before it. */
export function storersOf({ moment }: Write): Moment[] {
  const storers = [];
  for (let each: Moment | undefined = moment; each?.time === moment.time; each = each.frame.caller) {
    if (storers.push(each) === MAX_CHAIN) break;
  }
  return storers;
}

/** Appends to a list that keeps only its latest items. */
export function keep<Item>(list: Item[], item: Item, most: number): void {
  if (list.push(item) >= 2 * most) list.splice(0, most);
}
