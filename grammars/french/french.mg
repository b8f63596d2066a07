% A grammar of French, for realising and parsing alike. docs/french.md says what it covers.
%
% A verb anchors a clause. Whatever the clause leaves unsaid (its subject, or one complement) shows on its root, so
% relatives, clefts, questions and infinitives are each described once, and fit every verb at any depth.
%
% A class whose name is in lower case is a family, which words select. The others are fragments, or trees that
% need no word of the lexicon.

include trees/features.mg

include trees/verbs.mg        % conjugation: tense, auxiliaries, negation and inversion
include trees/clauses.mg      % the skeleton of a clause, and its voice
include trees/arguments.mg    % each way to realise a complement: a phrase, a clitic or a gap
include trees/frames.mg       % the families of verbs
include trees/sentences.mg    % statements, clefts, questions and orders
include trees/embedding.mg    % complement clauses, relatives and conjunctions
include trees/nouns.mg        % nouns, names and determiners
include trees/pronouns.mg     % pronouns, spoken and silent
include trees/modifiers.mg    % adjectives, adverbs and prepositions
