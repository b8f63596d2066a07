/** Inflections as the grammar sees them: forms with features. */
import type { WordForm } from '../../tag/lexicon.ts';
import type { Features } from '../../tag/values.ts';
import { featuresOf } from './entries.ts';
import type { Inflection } from './inflection.ts';
import type { WordClass } from './word-classes.ts';

export const CATEGORIES: Readonly<Partial<Record<WordClass, string>>> = { noun: 'noun', verb: 'v', adjective: 'a' };

const degree = (value: string, short: string): Features => featuresOf({ cat: 'a', degree: value, short });
const verb = (form: string, more = {}): Features => featuresOf({ cat: 'v', form, ...more });

const FEATURES: Readonly<Record<string, readonly Features[]>> = {
  'noun lemma': [featuresOf({ cat: 'noun', plural: '-' })],
  'noun plural': [featuresOf({ cat: 'noun', plural: '+' })],
  'v lemma': [verb('base'), verb('fin', { agr: 'sg1|sg2|pl1|pl2|pl3', tag: 'do' })],
  'v present': [verb('fin', { agr: 'sg3', tag: 'does' })],
  'v past': [verb('past', { tag: 'did' })],
  'v participle': [verb('en')],
  'v gerund': [verb('ing')],
  'a lemma': [degree('plain', '-')],
  'a comparative': [degree('comparative', '+')],
  'a superlative': [degree('superlative', '+')],
};
const SHORT_ADJECTIVE = [degree('plain', '+')];

/** The categories whose words never inflect. The others must have their forms listed or made. */
const INVARIABLE = featuresOf({ cat: 'det|p|conj|adv|stop' });

export function inflectedForms(lemma: string, category: string, inflections: readonly Inflection[]): WordForm[] {
  const short = inflections.some(({ name }) => name === 'comparative');
  return inflections.flatMap(({ name, form }) =>
    (short && name === 'lemma' ? SHORT_ADJECTIVE : FEATURES[`${category} ${name}`]!).map((features) => ({
      form,
      lemma,
      category,
      features,
    })),
  );
}

export function invariableForm(lemma: string, form = lemma): WordForm {
  return { form, lemma, features: INVARIABLE };
}

const NAME = featuresOf({ cat: 'name' });
const IN_DIGITS = featuresOf({ cat: 'numeral', digits: '+' });
const IN_WORDS = featuresOf({ cat: 'numeral', digits: '-' });

export function nameForm(lemma: string): WordForm {
  return { form: lemma, lemma, category: 'name', features: NAME };
}

export function numeralForm(lemma: string, form: string): WordForm {
  return { form, lemma, category: 'numeral', features: form === lemma ? IN_DIGITS : IN_WORDS };
}
