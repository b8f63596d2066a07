import type { Grammar } from '../../tag/grammar.ts';
import { type Features, NO_FEATURES } from '../../tag/values.ts';
import { readFeaturesText } from './read-values.ts';

/** The root feature: the one given as text, else the grammar's, else any. */
export function rootOf(grammar: Grammar, text: string | undefined): Features {
  return text === undefined ? (grammar.parts.root ?? NO_FEATURES) : readFeaturesText({ name: '<root>', text });
}
