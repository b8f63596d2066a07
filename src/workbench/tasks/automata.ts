/** The polarity automata for the page: figures for every stage, and the drawing of those that are small enough. */
import { Detectors, type Interval } from '../../polarity/charges.ts';
import type { PolarityFilter, Stage } from '../../polarity/filter.ts';
import type { Run } from '../../realise/run.ts';
import { treeName } from '../../tag/anchoring.ts';
import { columnsOf } from '../../explain/stages.ts';
import { REALISE_OPTIONS, SEMANTICS, task } from './request.ts';
import { runWithoutChart } from './selection.ts';

/** Trees that cover the same columns with the same charges. */
export interface ShownChoice {
  readonly lemmas: readonly string[];
  readonly trees: number;
  /** The first few of their names. */
  readonly examples: readonly string[];
  /** By stage, for its key. */
  readonly charges: readonly (Interval | undefined)[];
}

export interface ShownStage {
  /** Absent for the seed. */
  readonly key?: string;
  readonly paths: string;
  readonly trees: number;
  readonly states: number;
  readonly transitions: number;
  /** The choices that are on some path. */
  readonly choices: readonly number[];
  /** By column: the states at it, and the trees that leave them. */
  readonly profile: readonly { readonly states: number; readonly trees: number }[];
  /** Absent if it is too large to draw. */
  readonly automaton?: Stage['automaton'];
}

const MOST_STATES_DRAWN = 60;
const MOST_ARCS_DRAWN = 120;
const MOST_EXAMPLES = 8;

export const automata = task({ semantics: SEMANTICS }, REALISE_OPTIONS, (request, bench) => {
  const run = runWithoutChart(request, bench);
  const filter = run.filter!;
  return {
    columns: columnsOf(run).map(({ text }) => text),
    stages: filter.stages.map((stage) => showStage(stage, filter, run.selection.width)),
    choices: showChoices(filter, run),
    skipped: filter.skipped,
    freeTrees: run.selection.trees.filter(({ covers }) => covers.length === 0).length,
    isOn: run.options.polarity !== false,
  };
});

function showStage(stage: Stage, filter: PolarityFilter, width: number): ShownStage {
  const { key, automaton } = stage;
  const columns = Array.from({ length: width }, () => ({ states: 0, choices: new Set<number>() }));
  let [transitions, arcs] = [0, 0];
  for (const state of automaton.slice(0, -1)) {
    columns[state.column]!.states++;
    for (const { choice } of state.transitions) columns[state.column]!.choices.add(choice);
    transitions += state.transitions.length;
    arcs += new Set(state.transitions.map(({ to }) => to)).size;
  }
  return {
    key,
    paths: String(filter.pathsOf(stage)),
    trees: filter.survivors(stage).length,
    states: automaton.length,
    transitions,
    choices: columns.flatMap(({ choices }) => [...choices]),
    profile: columns.map(({ states, choices }) => ({
      states,
      trees: [...choices].reduce((sum, choice) => sum + filter.choices[choice]!.members.length, 0),
    })),
    automaton: automaton.length <= MOST_STATES_DRAWN && arcs <= MOST_ARCS_DRAWN ? automaton : undefined,
  };
}

function showChoices({ choices, stages }: PolarityFilter, run: Run): ShownChoice[] {
  const { polarity } = run.options;
  const names = Array.isArray(polarity) ? polarity : (run.grammar.parts.polarityKeys ?? ['cat']);
  const detectors = new Detectors(names, run.compiler.symbols);
  const known = detectors.keysOf(choices.map(({ profile }) => profile));
  const keys = stages.map(({ key }) => known.find(({ name }) => name === key));
  return choices.map(({ members, profile }) => {
    const trees = members.flatMap(({ tree }) => tree ?? []);
    return {
      lemmas: [...new Set(trees.map(({ entry, schema }) => entry.lemmas.join('|') || schema.source.family))],
      trees: trees.length,
      examples: trees.slice(0, MOST_EXAMPLES).map(treeName),
      charges: keys.map((key) => key && detectors.chargeOf(profile, key)),
    };
  });
}
