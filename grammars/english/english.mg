% English, for realising and parsing alike. docs/english.md is the guide.
%
% A word's tree holds the word and a site for each of its arguments; modifiers adjoin.
% Trees without a word make clauses of verb phrases, and questions and relatives of clauses.

include trees/features.mg
include trees/parts.mg
include trees/arguments.mg
include trees/verbs.mg
include trees/auxiliaries.mg
include trees/clauses.mg
include trees/sentences.mg
include trees/nouns.mg
include trees/noun-phrases.mg
include trees/relatives.mg
include trees/adjectives.mg
include trees/prepositions.mg
include trees/adverbs.mg
include trees/subordination.mg
include trees/coordination.mg
