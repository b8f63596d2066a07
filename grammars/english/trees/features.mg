% The features of nodes. One that is written outside `top` and `bot` holds of both.

type MARK = {anchor, subst, foot, nadj, flex}
property mark : MARK {anchor = anchor, subst = subst, foot = foot, nadj = nadj, flex = flex}

% `s` is a whole sentence, with its stop.
type CAT = {s, front, cp, clause, vp, v, np, n, noun, ap, a, pp, p, adv, det, pron, name, numeral,
            conj, opener, standard, tag, stop, silent, none}
feature cat : CAT

% ---- Things -----------------------------------------------------------------------------------

% A referent is all that one phrase must know of another: its index in the semantics, its number
% and person, and its sort. `ref` is a phrase's own, `subj` that of a verb phrase's subject,
% `binder` the one that a reflexive repeats, and `antecedent` that of a relative pronoun.
% A noun phrase is `within` the event whose argument it is.
% The sort `person` is for someone whose gender is not known.
type AGR = {sg1, sg2, sg3, pl1, pl2, pl3}
type SORT = {male, female, person, thing, time, clause, demand, it, there, none}
feature agr : AGR
feature sort : SORT

macro entity @{male, female, person, thing, time}
macro singular @{sg1, sg2, sg3}
macro several @{pl1, pl2, pl3}
macro human @{male, female, person}
macro dummyIt [sort = it, agr = sg3]
macro nobody [sort = none]

% `obl` follows a preposition, `gen` is "my" and `abs` is "mine". The case of a prepositional
% phrase is its preposition, or `mod` if it is a modifier.
type CASE = {nom, acc, obl, gen, abs, mod, by}
macro plainCase @{nom, acc, obl}

% What a noun phrase is made of. A coordination has the kind of its conjunction.
type KIND = {pronoun, indefinite, proper, common, and, or, nor, but, none}
feature kind : KIND
macro weighty @{indefinite, proper, common, and, or, nor}
macro single @{pronoun, indefinite, proper, common}

% A `counted` noun is plural in form, and waits for its numeral.
type NUM = {sg, pl, mass, counted}
feature num : NUM

% A noun takes its modifiers in this order, from the inside out. An `empty` one is left unsaid.
type LAYER = {empty, noun, adjective, phrase, relative, cardinal, ordinal}
feature layer : LAYER
macro said @{noun, adjective, phrase, relative, cardinal, ordinal}

type DEGREE = {plain, comparative, superlative, modified, completed}
feature degree : DEGREE
feature short : bool

% ---- Events -----------------------------------------------------------------------------------

% What a verb phrase is like to the word above it. `pred` has no verb, as "in the garden",
% and `afterBe` is what only "be" can take, as "going to sleep".
type FORM = {fin, past, base, ing, en, inf, imperative, passive, pred, afterBe, habitual, as, in, elided}
feature form : FORM

% The highest word of a verb phrase. Auxiliaries keep their order by it.
type HEAD = {verb, be, progressive, perfect, modal, marker, none}
feature head : HEAD

type ORDER = {plain, inverted, subjectless}
feature order : ORDER

% `tag` is the verb that a tag question would have, and `negative` tells its polarity.
feature negative : bool

% Only a main clause can have something fronted, or a clause for its subject.
feature main : bool

type MODE = {that, bare, question, if, subjunctive, inf}
feature mode : MODE

% ---- Extraction -------------------------------------------------------------------------------

% `gap` describes the phrase that is missing below a node: its cat, case and ref.
macro noGap [cat = none]
macro someGap [cat = @{np, pp, ap}]

type WH = {question, relative, none}
feature wh : WH

% ---- What the lexicon chooses -----------------------------------------------------------------

type VOICE = {active, passive}

% Where a modifier stands: with a noun or a verb, after "be", or before the sentence.
type USE = {noun, verb, predicate, sentence}

% ---- The predicates that trees express themselves; docs/input.md explains them -----------------

type PREDICATE = {past, progressive, not, question, imperative, infinitive, gerund, nominal, emphatic, be, be_time,
                  cleft, topic, aside, informal, elided, plural, collective, indef, hearer, poss, part, compound,
                  content, namely, parenthesis, comparative, superlative, more, at_time, meanwhile, supposing, and, or}
