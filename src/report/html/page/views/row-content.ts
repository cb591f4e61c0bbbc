/** What a row of the tree says. */

import { stepWords } from '../../../trace/phrases.ts';
import type { PageAlgorithm, PageOrigin, PageStep } from '../../page-data.ts';
import { citation, type Content, element, span } from '../dom.ts';
import type { Binding, Call, Decoration, Ending, Result, Row, Step, Suspension, Told } from '../model/rows.ts';
import { DECORATOR_VERBS, isDefaultConstructor } from '../model/timelines.ts';

/** The rest of a longer line is in the details. */
const MAX_ROW_TEXT = 400;

export function algorithmName(algorithm: PageAlgorithm): string {
  if (isDefaultConstructor(algorithm)) return 'default constructor';
  return algorithm.closure ? `${algorithm.op} closure` : algorithm.op;
}

/** A class goes by its head. */
const snippet = (source: string): HTMLElement =>
  element('code', 'snippet', /^class\b[^{(]*(?= \{)/.exec(source)?.[0] ?? source);

export function originText({ op, production, step }: PageOrigin): string {
  return `${op}${production ? ` of ${production.split(' :')[0]},` : ''} step ${step}`;
}

/** `TypeError` of `TypeError: its message`. */
const errorType = (thrown: string): string => thrown.match(/^\w+(?=: )/)?.[0] ?? thrown;

const stepNumber = (number: string): HTMLElement => span('number', number && `${number}.`);

function binding([name, value]: Binding): HTMLElement {
  return element('code', 'binding', `${name} = `, span('value', value));
}

function flags({ erratum, nonStandard }: Pick<PageStep, 'erratum' | 'nonStandard'>): Content[] {
  return [
    nonStandard !== undefined && span('badge warning', `non-standard: ${nonStandard}`),
    erratum !== undefined && span('badge', `erratum ${erratum}`),
  ];
}

function outcomeOf({ outcome, isOpen }: Call): Content {
  if (outcome === undefined || isOpen) return false;
  const { completion, value } = outcome;
  if (completion === 'throw') return element('code', 'outcome bad', `✗ ${errorType(value)}`);
  if (completion !== 'normal') return element('code', 'outcome faint', completion);
  return value !== 'unused' && value !== 'empty' && element('code', 'outcome value', `→ ${value}`);
}

const isConstruction = (algorithm: PageAlgorithm): boolean =>
  algorithm.op === '[[Construct]]' || isDefaultConstructor(algorithm);

function callContent(call: Call): Content[] {
  const { algorithm, opening, subject, args, number, place, parent } = call;
  const source = place?.source ?? '';
  // The source text stands for the parse node that the algorithm is about.
  const isAboutSource = args.some(([, value]) => value === `\`${source}\``);
  const shown = args.filter(([, value]) => value !== `\`${source}\``).map(([name, value]) => `${name}: ${value}`);
  const hasSource =
    source !== '' && (isAboutSource || !parent || (place !== parent.place && isConstruction(algorithm)));
  // These names alone say little.
  const production = /^(Named)?Evaluat(ion|eBody)$/.test(algorithm.op)
    ? algorithm.production?.split(' :')[0]
    : undefined;
  const link = citation(algorithm.citation);
  link.tabIndex = -1;
  return [
    span('twisty'),
    span(
      'says',
      number !== undefined && stepNumber(number),
      hasSource && snippet(source),
      element(
        'code',
        'call',
        subject && span('faint', `${subject}.`),
        element(hasSource ? 'span' : 'b', '', algorithmName(algorithm)),
      ),
      opening !== 'enter' && span('badge', opening),
      production !== undefined && span('faint', `of ${production}`),
      shown.length > 0 && element('code', 'faint', `(${shown.join(', ')})`),
    ),
    outcomeOf(call),
    link,
  ];
}

function stepContent({ parent, step, values, isSequel, isSkipped, isUndecided, thrown }: Step): Content[] {
  // Under a switch, the note says what happens and the wording does not. Such a step may be seen without its algorithm.
  const isChanged = step.nonStandard !== undefined && !isSequel;
  const wording = isChanged ? undefined : step.wording?.map(({ text }) => text).join(' ');
  const hasRoom = isSequel || wording === undefined || values.length === 0;
  const said = stepWords(step, !(isSkipped || isUndecided) || isChanged);
  const words = isSequel
    ? []
    : [
        wording !== undefined && element('q', '', wording),
        said !== step.code && said && span(wording || isSkipped ? 'faint' : '', said),
        said === step.code && wording === undefined && element('code', isSkipped ? 'faint' : '', said),
      ];
  return [
    span(
      'says',
      isChanged && element('code', 'faint', parent?.algorithm.op),
      stepNumber(step.number),
      ...words,
      ...(hasRoom ? values.map(binding) : []),
    ),
    isSkipped ? span('skipped', 'not taken') : step.tests && !isSequel && !isUndecided && span('skipped', 'taken'),
    !hasRoom && span('outcome', ...values.map(binding)),
    ...(isSequel ? [] : flags(step)),
    thrown !== undefined && span('badge bad', 'threw'),
  ];
}

function resultContent({ completion, value, thrower }: Result): Content[] {
  if (completion === 'throw') return [span('says bad', element('code', '', `✗ ${thrower ? value : errorType(value)}`))];
  const text = completion === 'normal' ? value : `${completion}${value === 'empty' ? '' : ` ${value}`}`;
  return [span('says', element('code', 'value', `→ ${text}`))];
}

function decoratorContent({ phase, place, element: target, receiver, nonStandard }: Decoration): Content[] {
  const hasReceiver = receiver !== undefined && receiver !== 'undefined';
  return [
    span(
      'says',
      span(`tag ${phase}`, DECORATOR_VERBS[phase]),
      element('code', 'token-decorator', place?.source),
      span('faint', 'on ', element('code', '', target)),
      hasReceiver && binding(['this', receiver]),
    ),
    ...flags({ nonStandard }),
  ];
}

function suspensionContent({ kind, id, partner }: Suspension): Content[] {
  const text = kind === 'resume' ? `⇢ resumed (${id})` : `⇠ suspended (${id})`;
  return [
    span(
      'says',
      span('suspension', text),
      kind === 'suspend' && !partner && span('faint', 'not resumed in this trace'),
    ),
  ];
}

function endingContent({ ending, origin }: Ending): Content[] {
  return [
    span(`says ${ending.kind}`, origin ? 'The run ends: nothing caught the exception.' : ending.headline),
    origin && span('faint origin', originText(origin)),
  ];
}

function toldContent({ topic, text, place, sharesPlace, origin, steps, isCut }: Told): Content[] {
  const source = topic === 'result' || sharesPlace ? undefined : place?.source;
  const name = origin?.op === 'Evaluation' ? (origin.production?.split(' :')[0] ?? origin.op) : origin?.op;
  const link = origin && citation({ text: `${name} ${origin.step}`, link: origin.citation.link });
  if (link) link.tabIndex = -1;
  const said = source && `${text} `.startsWith(`${source} `) ? text.slice(source.length + 1) : text;
  const tone = { throw: 'bad', fold: 'faint', all: 'faint', job: 'suspension' }[topic as string] ?? '';
  return [
    steps && span('twisty'),
    span('says', source && snippet(source), span(tone, said.slice(0, MAX_ROW_TEXT))),
    isCut && topic !== 'fold' && span('badge', 'steps left out'),
    ...flags({ nonStandard: origin?.nonStandard }),
    link,
  ];
}

export function rowContent(row: Row): Content[] {
  switch (row.kind) {
    case 'told':
      return toldContent(row);
    case 'call':
      return callContent(row);
    case 'step':
      return stepContent(row);
    case 'result':
      return resultContent(row);
    case 'decorator':
      return decoratorContent(row);
    case 'suspend':
    case 'resume':
      return suspensionContent(row);
    case 'stdout':
    case 'stderr':
      return [
        span('says', span(`tag ${row.kind}`, row.kind), element('code', 'printed', row.text.slice(0, MAX_ROW_TEXT))),
      ];
    case 'gap':
    case 'omitted':
      return [span('says stopped', `⋯ ${row.text}`)];
    case 'ending':
      return endingContent(row);
  }
}
