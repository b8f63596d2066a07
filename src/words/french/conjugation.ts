/** Conjugation by paradigm: a verb is a stem, and a table of endings that it shares with others. */
import { addTo } from '../../tag/multimap.ts';

/** By Lefff's letter for a tense, the endings of its six persons, or of a participle's four forms. */
type Paradigm = Readonly<Record<string, readonly (string | null)[]>>;

/** What scripts/build/4-french.js writes. */
export interface VerbIndex {
  readonly paradigms: readonly Paradigm[];
  /** By infinitive, the number of its paradigm. */
  readonly verbs: Readonly<Record<string, number>>;
}

export interface Inflected {
  readonly form: string;
  readonly features: Readonly<Record<string, string | readonly string[]>>;
}

const TENSES: Readonly<Record<string, string | readonly string[]>> = {
  P: 'present',
  I: 'imperfect',
  F: 'future',
  C: 'conditional',
  S: 'subjunctive',
  Y: ['order', 'ban'],
  W: ['infinitive', 'bare'],
  K: 'participle',
};

/** The verbs that an unknown one is conjugated like, by its ending. */
const MODELS: readonly (readonly [ending: string, model: string])[] = [
  ['ger', 'manger'],
  ['cer', 'placer'],
  ['er', 'aimer'],
  ['ir', 'finir'],
  ['re', 'vendre'],
];

export class Conjugator {
  private index: VerbIndex | undefined;
  private infinitiveEndings: Map<string, string[]> | undefined;

  constructor(private readonly load: () => VerbIndex) {}

  knows(lemma: string): boolean {
    return Object.hasOwn((this.index ??= this.load()).verbs, lemma);
  }

  /** Empty unless the lemma looks like an infinitive. */
  conjugate(lemma: string): Inflected[] {
    const model = this.knows(lemma) ? lemma : MODELS.find(([ending]) => lemma.endsWith(ending))?.[1];
    if (model === undefined) return [];
    const paradigm = this.index!.paradigms[this.index!.verbs[model]!]!;
    const stem = lemma.slice(0, lemma.length - paradigm.W![0]!.length);
    return Object.entries(TENSES).flatMap(([tense, form]) =>
      (paradigm[tense] ?? []).flatMap((ending, i) =>
        (ending === null ? [] : spellingsOf(stem + ending, lemma)).map((text) => ({
          form: text,
          features: { form, ...agreement(tense, i) },
        })),
      ),
    );
  }

  /** The infinitives, known or not, that might have this form. */
  candidates(text: string): string[] {
    const endings = (this.infinitiveEndings ??= this.invert());
    const lemmas = new Set<string>();
    for (const form of new Set([text, text.replace(/ai(?=e\w*$)/, 'ay')])) {
      for (let cut = 0; cut <= form.length; cut++)
        for (const ending of endings.get(form.slice(cut)) ?? []) lemmas.add(form.slice(0, cut) + ending);
    }
    return [...lemmas];
  }

  private invert(): Map<string, string[]> {
    const endings = new Map<string, string[]>();
    for (const paradigm of (this.index ??= this.load()).paradigms) {
      for (const ending of new Set(Object.values(paradigm).flat()))
        if (ending !== null) addTo(endings, ending, paradigm.W![0]!);
    }
    return endings;
  }
}

/** Lefff has "il paye", and "il paie" is more usual. */
function spellingsOf(form: string, lemma: string): string[] {
  return lemma.endsWith('ayer') ? [...new Set([form.replace(/ay(?=e(s|nt|r\w+)?$)/, 'ai'), form])] : [form];
}

function agreement(tense: string, i: number): Record<string, string> {
  if (tense === 'W') return {};
  if (tense === 'K') return { ppgen: i < 2 ? 'm' : 'f', ppnum: i % 2 === 0 ? 'sg' : 'pl' };
  return { pers: String((i % 3) + 1), num: i < 3 ? 'sg' : 'pl' };
}
