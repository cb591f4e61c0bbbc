/** A comparison of two semantics, for people to read. docs/semantics.md explains it. */

import type { Comparison, Effect, Ending, OutputLine, Pair, Side } from '../compare/comparison.ts';
import { changesBetween } from '../compare/sides.ts';
import { shortestSettings } from '../extensions/settings.ts';
import type { Place } from '../host/outcome.ts';
import { placeText } from '../host/place-text.ts';
import type { Semantics } from '../spec/semantics.ts';
import { clauseLink } from '../trace/index.ts';
import { stepText } from './trace/phrases.ts';
import { escapeControls, type Palette, paletteFor } from './trace/terminal.ts';

const MAX_QUOTED_LINE = 200;

export class ComparisonReport {
  private readonly paint: Palette;
  private readonly names: Pair<string>;
  private readonly titles: Pair<string>;

  /** @param source The file that the first run's settings are from, if they are from one. */
  constructor({ standard, alternative }: Pair<Semantics>, color: boolean, source?: string) {
    const [base, changes] = [shortestSettings(standard), changesBetween(standard, alternative)];
    const undone = changesBetween(alternative, standard);
    this.paint = paletteFor(color);
    this.names = {
      standard: base.length === 0 ? 'standard' : undone.length === 1 ? undone[0] : 'base',
      alternative: changes.length === 1 ? changes[0] : 'alternative',
    };
    const from = source === undefined ? '' : `, as set by ${escapeControls(source)}`;
    const again = base.length === 0 ? 'the standard again' : 'the same settings again';
    this.titles = {
      standard: (base.join(',') || 'the standard') + from,
      alternative:
        changes.length === 0 ? again : changes.join(',') + (base.length === 0 ? '' : ', and the rest as before'),
    };
  }

  /** What stands above a run's output. */
  heading(side: Side): string {
    return `${side === 'standard' ? '' : '\n'}${this.paint.operation(`Output under ${this.titles[side]}`)}\n`;
  }

  /** What a run prints, or the report of its failure. */
  output(label: string, text: string): string {
    const lines = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n');
    return lines.map((line) => `  ${this.paint.output(`${label} │`)} ${escapeControls(line)}\n`).join('');
  }

  /** What follows both outputs. */
  findings(comparison: Comparison): string {
    const sections = [this.parting(comparison), this.effects(comparison), this.verdict(comparison)];
    return sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).join('\n') + '\n';
  }

  private parting({ parting }: Comparison): string[] {
    if (parting === null) return [];
    const { op, doc, clause } = parting.at;
    const where = parting.loc === null ? '' : `, on ${escapeControls(placeText(parting.loc))}`;
    return [
      this.paint.operation(`The runs first diverge at ${op} step ${stepText(parting.at)}${where}`),
      `  ${clauseLink(doc, clause)}`,
    ];
  }

  private effects({ effects }: Comparison): string[] {
    if (effects.length === 0) return [];
    const heading = `The difference takes effect at ${effects.length} ${effects.length === 1 ? 'place' : 'places'}`;
    return [this.paint.operation(heading), ...effects.flatMap((effect) => this.effect(effect))];
  }

  private effect(effect: Effect): string[] {
    const { loc, source, setting, counts } = effect;
    const place = loc === null ? 'outside the source' : escapeControls(placeText(loc));
    const times = Math.max(counts.standard, counts.alternative);
    const repeats = times > 1 ? this.paint.faint(`  (${times} times)`) : '';
    const standard = this.names.standard === 'standard' ? 'standard' : effect.baseSetting;
    const sides = bothSides({ standard, alternative: setting }, (side) => effect[side]);
    return [`  ${this.paint.place(place)}  ${escapeControls(source)}${repeats}`, ...sides.map((line) => `  ${line}`)];
  }

  private verdict({ differs, runs, outputDifference, endingsDiffer, effects }: Comparison): string[] {
    const endings = [runs.standard.ending.kind, runs.alternative.ending.kind];
    if (!differs) {
      if (endings[0] === 'syntax-error') return [this.paint.error('Nothing was compared: the program does not parse.')];
      const lead = effects.length > 0 ? 'No difference shows' : 'No difference';
      return [
        this.paint.value(
          `${lead}: both runs print the same, and ${endings[0] === 'completed' ? 'complete' : 'fail alike'}.`,
        ),
      ];
    }
    const lines = [this.paint.error('Behaviour differs')];
    if (outputDifference !== null) {
      lines.push(`  first at line ${outputDifference.line} of the output`);
      lines.push(...bothSides(this.names, (side) => quotedLine(outputDifference[side])).map((line) => `  ${line}`));
    }
    if (endingsDiffer) {
      lines.push('  in how the runs end');
      lines.push(...bothSides(this.names, (side) => endingText(runs[side].ending)).map((line) => `  ${line}`));
    }
    // Nothing watches the steps of a design of private state.
    const isWatched = runs.standard.semantics.private === runs.alternative.semantics.private;
    if (isWatched && effects.length === 0 && !endings.includes('syntax-error')) {
      lines.push('  No setting was seen to take effect, so the program may differ from run to run, as with timers.');
    }
    return lines;
  }
}

/** Two lines, with their texts aligned. */
function bothSides(names: Pair<string>, textOf: (side: Side) => string): string[] {
  const width = Math.max(names.standard.length, names.alternative.length) + 2;
  const sides: Side[] = ['standard', 'alternative'];
  return sides.map((side) => `  ${`${names[side]}:`.padEnd(width)}${escapeControls(textOf(side))}`);
}

function shortened(text: string): string {
  return text.length > MAX_QUOTED_LINE ? `${text.slice(0, MAX_QUOTED_LINE)}…` : text;
}

function quotedLine(line: OutputLine | null): string {
  return line === null ? '(no such line)' : `${line.stream === 'stderr' ? '(stderr) ' : ''}${shortened(line.text)}`;
}

function endingText(ending: Ending): string {
  if (ending.kind === 'completed') return ending.exitCode === undefined ? 'completes' : `exits with ${ending.exitCode}`;
  const where = (loc: Place | null): string => (loc === null ? '' : ` at ${placeText(loc)}`);
  const verb = ending.kind === 'uncaught' ? 'throws' : 'does not parse';
  return `${verb}${where(ending.loc)}: ${shortened(ending.value.split('\n', 1)[0])}`;
}
