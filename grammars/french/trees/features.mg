use rank with () dims (syn)

type MARK = {subst, foot, anchor, nadj, flex}
type RANK = [1..9]

property mark : MARK {subst = subst, foot = foot, anchor = anchor, nadj = nadj, word = flex}
property rank : RANK

type CAT = {
  s, q, cp, clause,               % a whole sentence, the body of a question, a complement clause, a clause
  vp, vn, vc, va, vneg, vinv, v,  % from the verb phrase down to the verb; see verbs.mg
  np, nb, na, n, pn,              % from the noun phrase down to the noun; a name
  det, cl, rel,                   % a determiner, a clitic, the relative pronoun lequel
  ap, a, adv, pp, p, conj, empty
}

% What a noun phrase stands for. The `il` of `il pleut` is a dummy, and `nobody` is the lack of an antecedent.
type SORT = {entity, dummy, nobody}
type PERSON = [1..3]
type NUMBER = {sg, pl}
type GENDER = {m, f}
type INDEX !
type REFERENT = [idx : INDEX, sort : SORT, pers : PERSON, num : NUMBER, gen : GENDER]

% `order` and `ban` are the affirmative and the negative imperative. A `bare` infinitive takes no auxiliary.
type FORM = {present, imperfect, future, conditional, subjunctive, order, ban, infinitive, bare, participle}

type CASE = {
  nom,          % a subject: Jean dort, il dort
  bound,        % a subject that repeats an antecedent: Jean dit qu'il dort
  silent,       % the subject of an infinitive, or one that is extracted
  addressed,    % the unspoken subject of an imperative
  inverted,     % a pronoun that follows its verb: dort-il
  echoed,       % a subject that such a pronoun repeats: Jean dort-il
  acc, dat, refl,
  obl, gen,     % after most prepositions; after `de`
  naked,        % after `en`, which takes no article
  tonic         % after `c'est` and `être`
}

% The complement that a clause lacks, if any.
type ROLE = {none, object, dative, oblique}
type GAP = [role : ROLE, prep : string, ref : REFERENT]

% What introduces a complement clause: que with either mood, si, or an infinitive with or without a preposition.
type COMPLEMENTISER = {que, subj, si, inf, de, à}

% How a word starts, which decides between beau and bel, ce and cet, ma and mon.
type ONSET = {vowel, consonant}

% What the lexicon chooses, through the interface.
type AUXILIARY = {avoir, être, pronominal, progressive}
type CONTROL = {subject, complement}
type AGENT = {spoken, unknown}
type PLACE = {before, after}
type KIND = {count, mass, either, name}
type ADVERB = {manner, short, setting, modal}

% The literals that the grammar itself expresses.
type LITERAL = {
  past, perfect, progressive, not, question, imperative, def, indef, plural, speaker, hearer, he, she, they,
  feminine, named, cardinal, poss, conditional
}

feature cat : CAT
feature ref : REFERENT
feature subj : REFERENT
feature ante : REFERENT     % the antecedent that a pronoun or a possessive may repeat here
feature pers : PERSON
feature num : NUMBER
feature gen : GENDER
feature form : FORM
feature case : CASE
feature gap : GAP
feature comp : COMPLEMENTISER
feature onset : ONSET
feature neg : bool
feature wh : bool

macro NoGap [role = none]
macro Nobody [sort = nobody]
macro MasculineSingular [num = sg, gen = m]
macro Finite @{present, subjunctive, ban}
macro Upright @{nom, bound, silent, addressed}
macro FullPhrase @{nom, echoed, acc, dat, obl, gen, tonic}
macro Proclitic @{present, subjunctive, ban, infinitive, bare}
macro Conjugated @{present, imperfect, future, conditional, subjunctive, order, ban, infinitive, bare}

% It adds nothing to a tree but its name, for ranking.json to count.
class LessUsual
{ }
