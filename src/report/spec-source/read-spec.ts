import { DomUtils, parseDocument } from 'htmlparser2';
import { numberSteps, type SpecStep } from './steps.ts';

type Element = ReturnType<typeof DomUtils.findAll>[number];

export interface SpecAlgorithm {
  /** The productions that the algorithm is defined for, normalized; none for an abstract operation. */
  productions: string[];
  steps: SpecStep[];
  /** Whether it only illustrates a notation, or is an alternative to one step of another algorithm. */
  informative: boolean;
}

export interface SpecClause {
  id: string;
  /** The ids of the clauses around this one, outermost first. */
  ancestors: string[];
  heading: string;
  /** Algorithms and the prose between them, in order. */
  content: (SpecAlgorithm | string)[];
  algorithms: SpecAlgorithm[];
}

const isClause = (element: Element): boolean => element.name === 'emu-clause' || element.name === 'emu-annex';
const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Reads the ecmarkup source of a specification into its clauses, by id and in document order. */
export function readSpec(source: string): Map<string, SpecClause> {
  const document = parseDocument(
    source
      .replaceAll('<sup>th</sup>', '-th')
      .replace(/<sup>(.*?)<\/sup>/g, '**($1)')
      .replace(/<emu-xref href="(#[^"]*)"[^>]*><\/emu-xref>/g, '$1'),
  );
  const clauses = DomUtils.findAll(isClause, document.children).map(readClause);
  numberStepReferences(clauses.flatMap(({ algorithms }) => algorithms.flatMap(({ steps }) => steps)));
  return new Map(clauses.map((clause) => [clause.id, clause]));
}

/** The source refers to a step by its id, and the published page by its number. */
function numberStepReferences(steps: readonly SpecStep[]): void {
  const numbers = new Map(steps.flatMap(({ id, number }) => (id === undefined ? [] : [[id, number]])));
  for (const step of steps) step.text = step.text.replace(/#([\w-]+)/g, (whole, id) => numbers.get(id) ?? whole);
}

function readClause(element: Element): SpecClause {
  const clause: SpecClause = { id: element.attribs.id, ancestors: [], heading: '', content: [], algorithms: [] };
  for (let parent = element.parent; parent; parent = parent.parent) {
    if (DomUtils.isTag(parent) && isClause(parent)) clause.ancestors.unshift(parent.attribs.id);
  }
  let productions: string[] = [];
  for (const child of element.children.filter(DomUtils.isTag)) {
    if (isClause(child) || child.name === 'emu-note') continue;
    const text = DomUtils.textContent(child);
    if (child.name === 'h1') {
      clause.heading = squeeze(text);
    } else if (child.name === 'emu-alg') {
      const informative = 'example' in child.attribs || 'replaces-step' in child.attribs;
      const algorithm = { productions, steps: numberSteps(text), informative };
      clause.algorithms.push(algorithm);
      clause.content.push(algorithm);
      productions = [];
    } else if (child.name === 'emu-grammar' && child.attribs.type !== 'definition') {
      productions = splitProductions(text);
    } else {
      clause.content.push(squeeze([...productions, text].join(' ')));
      productions = [];
    }
  }
  return clause;
}

/** One `Goal : right-hand side` per alternative, without quotes, parameters or lookahead restrictions. */
function splitProductions(grammar: string): string[] {
  const productions: string[] = [];
  let goal = '';
  for (const line of grammar.split('\n').map(squeeze).filter(Boolean)) {
    const head = /^(\w+)(?:\[.*?\])? (:+)(?: |$)(.*)/.exec(line);
    if (head) goal = `${head[1]} ${head[2]}`;
    const alternative = (head ? head[3] : line).replace(/`(.+?)`|\[(?!empty\])[^\]]*\]/g, '$1');
    if (alternative !== '') productions.push(squeeze(`${goal} ${alternative}`));
  }
  return productions;
}
