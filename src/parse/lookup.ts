/** From tokens to the trees that they may anchor, with each leaf kept to the words that the sentence has. */
import { type AnchoredTree, Anchoring } from '../tag/anchoring.ts';
import type { Compiler } from '../tag/compiler.ts';
import { type Grammar, isOfCategory } from '../tag/grammar.ts';
import type { Token } from '../tag/language.ts';
import { countsOnce, type LexicalEntry, type WordForm } from '../tag/lexicon.ts';
import type { Deadline } from '../tag/limits.ts';
import { addTo } from '../tag/multimap.ts';
import { type Inflector, type Leaf, type Word, type WordedTree, wordTrees } from '../tag/words.ts';
import { wordIndexOf } from './word-index.ts';

/** The tokens from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Lookup {
  /** Where each text may stand in the sentence. The empty text may stand anywhere. */
  readonly spans: ReadonlyMap<string, readonly Span[]>;
  readonly trees: readonly WordedTree[];
  /** The positions of the tokens that are in no word of the grammar. */
  readonly unknown: readonly number[];
}

/** An open vocabulary cannot list its beginnings, so it is asked about all runs of up to this many tokens. */
const LONGEST_OPEN_WORD = 4;

export function lookUp(
  grammar: Grammar,
  tokens: readonly Token[],
  compiler: Compiler,
  deadline: Deadline,
  strict: boolean,
): Lookup {
  const index = wordIndexOf(grammar);
  const { vocabulary } = grammar.parts;
  const spans = spansOf(
    tokens,
    (text, length) => index.beginnings.has(text) || (!!vocabulary && length < LONGEST_OPEN_WORD),
  );
  const formsByLemma = new Map<string, WordForm[]>();
  const entries = new Set(index.standing);
  const listed = new Map<string, readonly LexicalEntry[]>();
  const known = new Set<string>();

  const entriesOf = (lemma: string): readonly LexicalEntry[] => {
    const own = index.entriesByLemma.get(lemma) ?? [];
    if (!listed.has(lemma))
      listed.set(
        lemma,
        [...own, ...(vocabulary?.entriesOf(lemma, own.length > 0) ?? [])].filter(({ guessed }) => !strict || !guessed),
      );
    return listed.get(lemma)!;
  };
  for (const text of spans.keys()) {
    deadline.tick();
    const forms = [...(index.formsByText.get(text) ?? []), ...((text && vocabulary?.analysesOf(text)) || [])];
    for (const form of forms) addTo(formsByLemma, form.lemma, form);
    const inflected = forms.flatMap((form) =>
      entriesOf(form.lemma).filter(({ category }) => isOfCategory(form, category)),
    );
    const bare = (index.entriesByLemma.get(text) ?? []).filter(
      ({ dialect, category }) => !grammar.hasMorphology || (dialect === 'geni' && !grammar.formsOf(text, category)),
    );
    for (const entry of [...inflected, ...bare]) entries.add(entry);
    if (
      inflected.length + bare.length > 0 ||
      index.fixed.has(text) ||
      forms.some(({ lemma }) => index.fixed.has(lemma))
    )
      known.add(text);
  }

  const inflector: Inflector = {
    formsOf(lemma, category) {
      const present = formsByLemma.get(lemma)?.filter((form) => isOfCategory(form, category));
      if (!present?.length) return grammar.formsOf(lemma, category);
      if (!index.fixed.has(lemma)) return present;
      // A fixed word stays as written only if no form fits, so the forms that the sentence lacks matter too.
      return [...present, ...(grammar.formsOf(lemma, category) ?? []).filter(({ form }) => !spans.has(form))];
    },
  };
  const worded = wordTrees(
    anchorAll(grammar, entries, compiler, deadline),
    compiler,
    grammar.hasMorphology ? inflector : undefined,
  );
  const trees = worded.flatMap((tree) => {
    const leaves = tree.leaves.map((leaf) => ({ ...leaf, words: wordsPresent(leaf, spans, compiler) }));
    return leaves.every(({ words }) => words.length > 0) ? [{ ...tree, leaves }] : [];
  });
  for (const { leaves } of trees)
    for (const { words, late } of leaves) if (!late) for (const { text } of words) known.add(text);

  const covered = [...known].flatMap((text) => spans.get(text) ?? []);
  const unknown = [...tokens.keys()].filter((i) => !covered.some(({ start, end }) => start <= i && i < end));
  return { spans, trees, unknown };
}

function spansOf(tokens: readonly Token[], mayGoOn: (text: string, length: number) => boolean): Map<string, Span[]> {
  const spans = new Map<string, Span[]>();
  for (let start = 0; start <= tokens.length; start++) {
    addTo(spans, '', { start, end: start });
    for (let end = start + 1, beginnings = ['']; end <= tokens.length && beginnings.length > 0; end++) {
      const texts = new Set(
        beginnings.flatMap((beginning) => tokens[end - 1]!.spellings.map((spelling) => beginning + spelling)),
      );
      for (const text of texts) addTo(spans, text, { start, end });
      beginnings = [...texts].filter((text) => mayGoOn(text, end - start)).map((text) => `${text} `);
    }
  }
  return spans;
}

function anchorAll(
  grammar: Grammar,
  entries: Iterable<LexicalEntry>,
  compiler: Compiler,
  deadline: Deadline,
): AnchoredTree[] {
  const anchoring = new Anchoring(compiler, () => undefined);
  const trees: AnchoredTree[] = [];
  const seen = new Set<string>();
  for (const source of entries) {
    const entry = compiler.entry(source);
    if (
      countsOnce(source) &&
      seen.size === seen.add(entry.signature + JSON.stringify([entry.literals.toSorted(), entry.cells])).size
    )
      continue;
    for (const schema of grammar.treesOf(source)) {
      deadline.tick();
      if (!anchoring.begin(entry, entry.cells, compiler.schema(schema))) continue;
      const first = trees.length;
      anchoring.unite((unmerged) => {
        // Like literals pair off in very many ways, and each may be large.
        if (trees.length > first) deadline.check();
        else deadline.tick();
        const mark = anchoring.bindings.mark();
        const tree = anchoring.finishOpen(unmerged);
        if (tree) trees.push(tree);
        anchoring.bindings.undo(mark);
      });
    }
  }
  return trees;
}

/** A leaf whose word is an open feature may be any word of the sentence, which then gives the feature its value. */
function wordsPresent({ words, late, features }: Leaf, spans: Lookup['spans'], { symbols }: Compiler): readonly Word[] {
  if (!late) return words.filter(({ text }) => spans.has(text));
  const texts = [...spans.keys()].filter((text) => text !== '');
  return texts.map((text) => ({ text, lemma: text, features: [features[0]!, symbols.constant(text)], cells: [] }));
}
