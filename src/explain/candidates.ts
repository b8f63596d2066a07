/** The trees that an attempt may use, and what their leaves may say: what the realiser allows, and what it refused. */
import type { Run } from '../realise/run.ts';
import type { AnchoredTree } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { WordForm } from '../tag/lexicon.ts';
import { type Leaf, type Word, type WordedTree, wordTrees } from '../tag/words.ts';
import { COST, keepFeatures } from './leniency.ts';
import { revive, type Revived } from './revive.ts';
import type { Stretch, Wording } from './wording.ts';

export interface CandidateWord extends Word {
  /** Set if the realiser would not use this form here. The word then has only those of its features that fit. */
  readonly refused?: WordForm;
  /** Set if the sentence lacks the word. */
  readonly omitted?: true;
}

export interface CandidateLeaf extends Leaf {
  readonly words: readonly CandidateWord[];
}

/** Its `misfits` say why selection dropped it, and are empty if it did not. */
export interface Candidate extends WordedTree, Omit<Revived, 'tree'> {
  readonly leaves: readonly CandidateLeaf[];
}

export function costOfTree({ misfits, unasked }: Candidate): number {
  return unasked ? COST.unasked : misfits.length * COST.dropped;
}

export function costOfWord({ refused, omitted }: CandidateWord): number {
  return omitted ? COST.omission : refused ? COST.form : 0;
}

export function stretchOf(word: CandidateWord, wording: Wording): Stretch | undefined {
  return word.omitted ? wording.silence : wording.find(word.text);
}

/** The realiser's own trees, before the polarity filter. */
export function selectedCandidates(run: Run): Candidate[] {
  return run.wordedSelection.map((tree) => ({ ...tree, misfits: [] }));
}

/** With the dropped trees, and every form of every word. */
export function allCandidates(run: Run, others: readonly Revived[] = []): Candidate[] {
  const trees = [...run.selection.trees.map((tree) => ({ tree, misfits: [] })), ...revive(run), ...others];
  return trees.map(({ tree, ...why }) => {
    run.deadline.tick();
    const worded = run.word([tree])[0] ?? speechless(run, tree);
    return { ...worded, leaves: worded.leaves.map((leaf) => withRefusedForms(run, worded, leaf)), ...why };
  });
}

/** Keeps the words that the sentence has, and numbers the trees that can still speak. */
export function narrowed(
  run: Run,
  candidates: readonly Candidate[],
  wording: Wording | undefined,
  omissions: boolean,
): Candidate[] {
  const wordsOf = (leaf: CandidateLeaf): CandidateWord[] => {
    const usual = leaf.words.filter((word) => !word.refused);
    if (!wording) return usual.length > 0 ? usual : [...leaf.words];
    const present = [...leaf.words, ...lateWords(run, leaf, wording)].filter(({ text }) => wording.find(text));
    return omissions ? [...present, ...usual.map((word) => ({ ...word, omitted: true as const }))] : present;
  };
  return candidates
    .map((tree) => ({ ...tree, leaves: tree.leaves.map((leaf) => ({ ...leaf, words: wordsOf(leaf) })) }))
    .filter(({ leaves }) => leaves.every(({ words }) => words.length > 0))
    .map((tree, id) => ({ ...tree, id }));
}

/** A leaf that takes its word from a feature may say any word of the sentence, and then binds the feature. */
function lateWords({ compiler }: Run, { late, features, words }: Leaf, { tokens }: Wording): Word[] {
  if (!late) return [];
  const texts = new Set(tokens.flatMap(({ spellings }) => spellings));
  for (const { text } of words) texts.delete(text);
  return [...texts].map((text) => ({
    text,
    lemma: text,
    features: [features[0]!, compiler.symbols.constant(text)],
    cells: [],
  }));
}

/** A tree whose anchor has no form that fits. */
function speechless(run: Run, tree: AnchoredTree): WordedTree {
  const bare = wordTrees([tree], run.compiler, undefined)[0]!;
  const { anchor } = tree.schema;
  const silenced = (leaf: Leaf): Leaf => ({ ...leaf, features: tree.nodes[anchor]!.bottom, words: [] });
  return { ...bare, leaves: bare.leaves.map((leaf) => (leaf.node === anchor ? silenced(leaf) : leaf)) };
}

function withRefusedForms({ grammar, compiler }: Run, tree: WordedTree, leaf: Leaf): Leaf {
  const { entry, schema, nodes, cells } = tree;
  const isAnchor = leaf.node === schema.anchor && entry.lemmas.length > 0;
  if (!grammar.hasMorphology || leaf.late || (!isAnchor && entry.dialect === 'tulipa')) return leaf;
  const bindings = new Bindings(compiler.symbols).reset(cells);
  const sides = isAnchor ? [leaf.features, nodes[leaf.node]!.top] : [leaf.features];
  const lemmas = isAnchor ? entry.lemmas : [...new Set(leaf.words.map(({ lemma }) => lemma))];
  const forms = lemmas.flatMap((lemma) => grammar.formsOf(lemma, isAnchor ? entry.category : undefined) ?? []);

  const refused = forms.flatMap((form): CandidateWord[] => {
    const { features, cells } = compiler.pattern(form.features);
    if (leaf.words.some((word) => word.text === form.form && word.features.join() === features.join())) return [];
    const fitting = keepFeatures(features, (...pair) => sides.every((side) => bindings.admits(side, pair, cells)));
    return [{ text: form.form, lemma: form.lemma, features: fitting, cells, refused: form }];
  });
  return { ...leaf, words: [...leaf.words, ...refused] };
}
