/** The words of a sentence that no tree of the input can say, and why not. */
import { showLiteral } from '../formats/geni/show.ts';
import { wordIndexOf } from '../parse/word-index.ts';
import type { Run } from '../realise/run.ts';
import type { Token } from '../tag/language.ts';
import type { LexicalEntry } from '../tag/lexicon.ts';
import { describeEntry, describeMisfit } from '../tag/misfits.ts';
import { nearest } from '../tag/nearest.ts';
import { givenBy } from '../tag/predicate-index.ts';
import type { Candidate } from './candidates.ts';
import type { Fault } from './explanation.ts';
import type { Wording } from './wording.ts';

export function textsOf(candidates: readonly Candidate[]): Set<string> {
  return new Set(candidates.flatMap(({ leaves }) => leaves.flatMap(({ words }) => words.map(({ text }) => text))));
}

/** Their positions. A word that a feature gives may be any that the grammar has as a value. */
export function strangePositions(run: Run, candidates: readonly Candidate[], wording: Wording): number[] {
  const texts = textsOf(candidates);
  if (candidates.some(({ leaves }) => leaves.some(({ late }) => late))) {
    for (const { cells, nodes } of candidates) {
      const atoms = [cells, ...nodes.flatMap(({ top, bottom }) => [top, bottom])].flat().filter((term) => term > 0);
      for (const atom of atoms) for (const text of run.compiler.symbols.textsOf(atom)) texts.add(text);
    }
  }
  const spans = [...texts].flatMap((text) => wording.find(text)?.spans ?? []);
  return [...wording.tokens.keys()].filter((i) => !spans.some(([start, end]) => start <= i && i < end));
}

/** One fault for each strange word, however often it is repeated. */
export function strangeFaults(
  run: Run,
  candidates: readonly Candidate[],
  tokens: readonly Token[],
  positions: readonly number[],
): Fault[] {
  const faults = positions.map((i) =>
    isMisspelt(run, candidates, tokens[i]!) ? misspelling(tokens, i) : strangeWord(run, candidates, tokens[i]!),
  );
  return [...new Map(faults.map((fault) => [fault.message, fault])).values()];
}

/** The orthography refuses it in this place, as in "l'héros", or reads it better alone, as in "à le directeur". */
export function isMisspelt({ grammar }: Run, candidates: readonly Candidate[], { text, spellings }: Token): boolean {
  const alone = grammar.parts.orthography?.tokenise(text)[0]?.spellings ?? [];
  const texts = textsOf(candidates);
  return spellings.length === 0 || alone.some((each) => texts.has(each) && !spellings.includes(each));
}

function misspelling(tokens: readonly Token[], position: number): Fault {
  const word = tokens[position]!.text;
  // Both halves of a contraction have its text.
  const before = tokens.slice(0, position).findLast(({ text }) => text !== word);
  const after = tokens.slice(position).find(({ text }) => text !== word);
  const sides = [before && `after '${before.text}'`, after && `before '${after.text}'`].filter(Boolean);
  return { kind: 'spelling', message: `the grammar does not write "${word}" ${sides.join(' and ') || 'alone'}` };
}

function strangeWord(run: Run, candidates: readonly Candidate[], { text, spellings }: Token): Fault {
  const { grammar } = run;
  const index = wordIndexOf(grammar);
  const { vocabulary } = grammar.parts;
  const forms = spellings.flatMap((each) => [
    ...(index.formsByText.get(each) ?? []),
    ...(vocabulary?.analysesOf(each) ?? []),
  ]);
  const entries = [...spellings, ...forms.map(({ lemma }) => lemma)].flatMap(
    (lemma) =>
      index.entriesByLemma.get(lemma) ?? vocabulary?.entriesOf(lemma, false).filter(({ guessed }) => !guessed) ?? [],
  );
  const fault = (message: string, place?: LexicalEntry['place']): Fault => ({
    kind: 'word',
    message,
    word: text,
    place,
  });

  const matched = entries.find((entry) => run.selection.matched.includes(entry));
  if (matched)
    return fault(`'${text}' is not said: ${describeEntry(matched)} ${whySilent(run, matched)}`, matched.place);
  const [entry] = entries;
  if (entry)
    return fault(
      `the input does not select '${text}': ${describeEntry(entry)} needs ${meaningOf(run, entry)}`,
      entry.place,
    );
  const [form] = forms.filter(({ place }) => place);
  if (form) return fault(`'${text}' is a form of '${form.lemma}', and the lexicon has no entry for that`, form.place);
  if (spellings.some((each) => index.tokens.has(each)))
    return fault(`the grammar has '${text}', but in no tree that this input selects`);
  const [near] = [...nearest(text, textsOf(candidates)), ...nearest(text, index.tokens)];
  return fault(`the lexicon has no entry for '${text}'${near ? `; the nearest word is '${near}'` : ''}`);
}

function whySilent({ grammar, rejections, selection }: Run, entry: LexicalEntry): string {
  if (grammar.treesOf(entry).length === 0) return 'names a family that has no trees';
  const rejection = rejections.find((each) => each.entry === entry && !each.kept);
  if (selection.trees.some((tree) => tree.entry === entry)) return 'has no such form in the morphology';
  return rejection
    ? `fits no tree; with the first, ${describeMisfit(rejection.misfit)}`
    : 'has no semantics, and no index needs a pronoun';
}

function meaningOf({ grammar }: Run, entry: LexicalEntry): string {
  const [tree] = grammar.treesOf(entry);
  const literals =
    entry.semantics.length > 0 || !tree
      ? entry.semantics
      : tree.semantics.map((literal) => ({ ...literal, predicate: givenBy(entry, tree, literal.predicate) }));
  return literals.map(showLiteral).join(' ') || 'a family that has trees';
}
