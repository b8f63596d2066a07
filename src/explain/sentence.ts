/** The answer for one sentence: its derivations, or what keeps the realiser from saying it. */
import { distance } from 'fastest-levenshtein';
import { type Derivation, derivationsOf } from '../forest/derivations.ts';
import { unionOf } from '../forest/forest.ts';
import { normaliseText } from '../formats/decode.ts';
import { GeniError } from '../formats/diagnostics.ts';
import { tokenise } from '../parse/tokenise.ts';
import type { Run } from '../realise/run.ts';
import { distinctResults, type Result, resultOf } from '../realise/sentences.ts';
import type { Grammar } from '../tag/grammar.ts';
import type { Token } from '../tag/language.ts';
import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import { attemptOf, CUT_SHORT, findNearest } from './attempt.ts';
import { allCandidates, type Candidate, selectedCandidates } from './candidates.ts';
import { emptySites } from './empty-sites.ts';
import type { Attempt, Fault, SentenceAnswer } from './explanation.ts';
import { clashKinds, STRICT } from './leniency.ts';
import { placedTree } from './placed.ts';
import { reviveUnasked } from './revive.ts';
import { Search } from './search.ts';
import { isMisspelt, strangeFaults, strangePositions, textsOf } from './strange-words.ts';
import { type Span, Wording } from './wording.ts';

/** Where no attempt has the sentence's words, the nearest is sought among this many results. */
const RESULTS_COMPARED = 500;

export function answerFor(run: Run, sentence: string, listed: number): SentenceAnswer {
  const text = normaliseText(sentence).trim().replace(/\s+/g, ' ');
  const candidates = allCandidates(run, reviveUnasked(run));
  const wording = new Wording(tokensOf(run, text, candidates));
  const search = new Search({
    run,
    candidates: selectedCandidates(run),
    kindOf: clashKinds(run, []),
    leniency: STRICT,
    wording,
    maxChart: run.options.maxChart ?? DEFAULT_LIMITS.maxChart,
  });
  const forest = unionOf(search.cheapest().map(({ item }) => item));
  const count = run.count(forest);

  // The search matches tokens; only the realiser's own writing says whether that is the sentence.
  const found: Result[] = [];
  for (const derivation of derivationsOf(forest)) {
    if (found.push(resultOf(derivation, 1, run)) >= Math.max(listed, RESULTS_COMPARED)) break;
  }
  const same = found.filter(({ sentence }) => isWrittenAs(run, sentence, text, wording));
  const missing = (attempt: Attempt): SentenceAnswer => ({
    text,
    produced: false,
    count: '0',
    derivations: [],
    attempt,
  });
  if (found.length === 0) return missing(nearestTo(run, text, wording, candidates, search));
  if (same.length === 0) {
    const { derivation, sentence: written } = found[0]!;
    const faults = [{ kind: 'spelling', message: `the grammar writes these words as "${written}"` } as const];
    return missing({ text: written, derivation: placedTree(run, derivation), faults });
  }
  return {
    text: same[0]!.sentence,
    produced: true,
    count: String(count - BigInt(found.length - same.length)),
    derivations: same
      .slice(0, listed)
      .map((result) => ({ derivation: placedTree(run, result.derivation), tree: result.analyse().tree })),
  };
}

function tokensOf({ grammar, options }: Run, text: string, candidates: readonly Candidate[]): Token[] {
  const known = new Set([...textsOf(candidates)].flatMap((words) => words.split(' ')));
  const tokens = grammar.parts.orthography?.tokenise(text) ?? tokenise(text, known);
  const { maxWords = DEFAULT_LIMITS.maxWords } = options;
  if (tokens.length === 0) throw new GeniError('the sentence has no words');
  if (tokens.length > maxWords)
    throw new LimitError(
      `the sentence has ${tokens.length} words, and the limit is ${maxWords}; --max-words raises it`,
    );
  return tokens.map((token) => ({
    ...token,
    spellings: token.spellings.flatMap((each) => [each, ...saidFor(grammar, each)]),
  }));
}

/** A form that only the parser knows, such as "an", stands for those that the realiser has before orthography. */
function saidFor(grammar: Grammar, spelling: string): string[] {
  return (grammar.parts.vocabulary?.analysesOf(spelling) ?? []).flatMap(({ lemma, category }) => {
    const forms = grammar.formsOf(lemma, category)?.map(({ form }) => form) ?? [];
    return forms.includes(spelling) ? [] : forms;
  });
}

/** The first capital and the last stop are not worth a refusal. */
function isWrittenAs({ grammar }: Run, written: string, text: string, wording: Wording): boolean {
  if (!grammar.parts.orthography) return wording.isWhole([wording.find(written) ?? wording.silence]);
  const plain = (sentence: string): string =>
    sentence
      .replace(/^./u, (first) => first.toLowerCase())
      .replaceAll('’', "'")
      .replace(/\s/g, ' ')
      .replace(/ ?[.?!]$/, '');
  return plain(written) === plain(text);
}

function nearestTo(run: Run, text: string, wording: Wording, candidates: Candidate[], strict: Search): Attempt {
  const { tokens } = wording;
  const strange = strangePositions(run, candidates, wording);
  const faults = strangeFaults(run, candidates, tokens, strange);
  // A strange word may stand in the place of another, or be one too many.
  const known = tokens.filter((_, i) => !strange.includes(i));
  const guides =
    strange.length === 0
      ? [wording]
      : known.length === 0
        ? []
        : [new Wording(tokens, new Set(strange)), new Wording(known)];
  const searches = guides.map((guide) => findNearest(run, candidates, guide));
  const [nearest] = searches.filter(({ wholes }) => wholes[0]).sort((a, b) => a.wholes[0]!.cost - b.wholes[0]!.cost);
  if (nearest) {
    const attempt = attemptOf(run, nearest.wholes);
    return { ...attempt, faults: [...faults, ...attempt.faults] };
  }
  const respelt = strange.length === 0 && nearestRespelt(run, candidates, tokens);
  if (respelt) return respelt;
  if (faults.length === 0) faults.push(...emptySites(run, run.selection.trees));
  if (faults.length === 0) faults.push(disorder(wording, strict));
  if (searches.some(({ cutShort }) => cutShort)) faults.push(CUT_SHORT);
  return { ...nearestResult(run, text), faults };
}

/** A misspelt word may pass for another that the input has: in "à le directeur", for the pronoun of "à le voir". */
function nearestRespelt(run: Run, candidates: Candidate[], tokens: readonly Token[]): Attempt | undefined {
  const misspelt = [...tokens.keys()].filter((i) => isMisspelt(run, candidates, tokens[i]!));
  if (misspelt.length === 0) return undefined;
  const { wholes } = findNearest(run, candidates, new Wording(tokens, new Set(misspelt)));
  if (wholes.length === 0) return undefined;
  const attempt = attemptOf(run, wholes);
  return { ...attempt, faults: [...strangeFaults(run, candidates, tokens, misspelt), ...attempt.faults] };
}

/** Each word can be said, but not in this order: tells the longest phrases that can. */
function disorder(wording: Wording, { finished }: Search): Fault {
  const spans = finished.flatMap(({ said }) => (said[0]!.length === 1 ? said[0]![0]!.spans : []));
  const phrases: Span[] = [];
  for (const span of spans.sort((a, b) => b[1] - b[0] - (a[1] - a[0]))) {
    if (span[0] < span[1] && phrases.every(([start, end]) => end <= span[0] || span[1] <= start)) phrases.push(span);
  }
  const shown = phrases.sort((a, b) => a[0] - b[0]).map((span) => `"${wording.textOf(span)}"`);
  const built = shown.length > 0 ? `; the longest phrases that they make are ${shown.join(', ')}` : '';
  return {
    kind: 'order',
    message: `the input's trees have each of the words, but not in this order and number${built}`,
  };
}

function nearestResult(run: Run, text: string): Omit<Attempt, 'faults'> {
  let best: { edits: number; text: string; derivation: Derivation } | undefined;
  let compared = 0;
  for (const { sentence, derivation } of run.derivations ? distinctResults(run) : []) {
    const edits = distance(sentence, text);
    if (!best || edits < best.edits) best = { edits, text: sentence, derivation };
    if (++compared === RESULTS_COMPARED) break;
  }
  return best ? { text: best.text, derivation: placedTree(run, best.derivation) } : {};
}
