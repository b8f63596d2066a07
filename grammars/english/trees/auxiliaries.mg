% Tense, auxiliaries and negation, and the predicates that follow "be".

% A verb in its past form is not finite until this adjoins to it. The present needs nothing.
class Past
declare ?E
{
  <syn>{ node (nadj) [cat = v, idx = ?E, form = fin] { node (foot) [cat = v, idx = ?E, form = past] } };
  <sem>{ past(?E) }
}

% ---- Auxiliaries ------------------------------------------------------------------------------

% An auxiliary is about the same event and subject as the verb phrase after it. The lexicon says
% which `complement` form that has, and which heads may stand `above` it.
class AuxiliaryParts
export ?Root ?V ?VP ?E ?Form ?Subject ?Head
declare ?Root ?V ?VP ?E ?Form ?Subject ?Head ?Agr ?Tag ?Complement ?Below ?Stative ?Gap
{
  ?Subject = [agr = ?Agr];
  <syn>{
    node ?Root [idx = ?E, form = ?Form, gap = ?Gap, tag = ?Tag] {
      node ?V (anchor) [cat = v, idx = ?E, agr = ?Agr, tag = ?Tag, top = [form = ?Form]]
      ,,,+ node ?VP [head = ?Below, stative = ?Stative]
    }
  } *= [e = ?E, head = ?Head, form = ?Form, complement = ?Complement, above = ?Below, stative = ?Stative];
  VerbPhraseSite[?VP, ?E, ?Complement, ?Subject, ?Gap]
}

class AfterSubject
import AuxiliaryParts[]
{ ?Form = @{fin, base, ing, en}; <syn>{ node ?Root [cat = vp, subj = ?Subject, head = ?Head] } }

class BeforeSubject
import AuxiliaryParts[]
export ?NP
declare ?NP
{
  ?Form = fin;
  <syn>{ node ?Root [cat = clause, order = inverted] { node ?NP [main = -, within = ?E] }; ?V >>+ ?NP; ?NP >>+ ?VP }
    *= [inverts = +];
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap]
}

% "not" or "n't", right after the node Before.
class Negation[Root, Before, Event, Spelling]
declare ?Not
{
  <syn>{ node ?Root [form = fin, negative = +] { node ?Not }; ?Before >> ?Not };
  Word[?Not, ?Spelling];
  <sem>{ not(?Event) }
}

% she has slept. Only here can "do" be done without, so it asks for `plain:-`.
class Affirmative
import AfterSubject[]
{ <syn>{ node ?Root [negative = -] } *= [plain = +] }

% she has not slept
class Negative
import AfterSubject[]
{ Negation[?Root, ?V, ?E, "not"] *= [plain = -] }

% has she slept
class Inverted
import BeforeSubject[]
{ <syn>{ node ?Root [negative = -] } *= [plain = -] }

% has she not slept, hasn't she slept
class InvertedNegative
import BeforeSubject[]
{ { Negation[?Root, ?NP, ?E, "not"] | Negation[?Root, ?V, ?E, "n't"] } *= [plain = -] }

class Auxiliary
{ Affirmative[] | Negative[] | Inverted[] | InvertedNegative[] }

% A word that only gives a verb phrase another form: TO sleep, AS old, GOING to sleep.
class Marker
declare ?VP ?E ?Form ?Head ?Complement ?Subject ?Sort ?Gap
{
  ?Subject = [sort = ?Sort];
  <syn>{
    node [cat = vp, idx = ?E, form = ?Form, head = ?Head, subj = ?Subject, gap = ?Gap] {
      node (anchor) [cat = p] node ?VP
    }
  } *= [e = ?E, form = ?Form, head = ?Head, complement = ?Complement, sort = ?Sort];
  VerbPhraseSite[?VP, ?E, ?Complement, ?Subject, ?Gap]
}

% tries NOT to sleep
class NonFiniteNegation
import VerbPhraseModifier[]
declare ?Not
{
  <syn>{ node ?Root (nadj); ?Root -> ?Not; ?Not >> ?Foot; node ?Foot [form = inf] };
  Word[?Not, "not"];
  <sem>{ not(?E) }
}

% she could
class Ellipsis
declare ?E ?X
{
  <syn>{ node (nadj) [cat = vp, idx = ?E, form = elided, head = verb, subj = [idx = ?X, sort = entity], gap = noGap] };
  <sem>{ elided(?E, ?X) }
}

% ---- Predicates: verb phrases without a verb --------------------------------------------------

class PredicateRoot[Form]
export ?Root ?E ?Subject ?Gap
declare ?Root ?E ?Subject ?Gap
{ <syn>{ node ?Root [cat = vp, idx = ?E, form = ?Form, head = none, subj = ?Subject, gap = ?Gap] } }

class Predication
import PredicateRoot[pred]
export ?Phrase ?X ?Y
declare ?Phrase ?X ?Y ?Cat
{ <syn>{ node ?Root [says = ?Cat] { node ?Phrase [cat = ?Cat] } }; <sem>{ be(?E, ?X, ?Y) } }

% she is OLD, she is IN THE GARDEN
class PropertyPredicate
import Predication[]
{
  ?Subject = [idx = ?X, sort = entity];
  { PropertySite[?Phrase, ap, ?Y, ?Gap] | PropertySite[?Phrase, pp, ?Y, ?Gap] }
}

% she is A DOCTOR. People must match in number, but: they are a team.
class NominalPredicate
import Predication[]
declare ?Ref
{
  ?Subject = [idx = ?X, sort = entity];
  NounPhraseSite[?Phrase, ?Ref, acc, nobody, ?Gap];
  {
      ?Ref = [idx = ?Y, sort = thing]
    | { ?Ref = [idx = ?Y, sort = time]; ?Subject = [sort = time] }
    | { ?Ref = [idx = ?Y, sort = human, agr = singular]; ?Subject = [agr = singular] }
    | { ?Ref = [idx = ?Y, sort = human, agr = several]; ?Subject = [agr = several] }
  }
}

% that she sleeps is OBVIOUS
class PredicateOfClause
import Predication[]
{ ?Subject = [idx = ?X, sort = clause]; PropertySite[?Phrase, ap, ?Y, ?Gap]; ClauseAsSubject[] }

% it is OBVIOUS THAT SHE SLEEPS, it is HARD TO PLEASE HER
class Extraposition
import Predication[]
declare ?CP
{
  ?Subject = dummyIt;
  PropertySite[?Phrase, ap, ?Y, ?Gap];
  ComplementSite[?CP, ?X, @{that, question, inf}, noGap];
  <syn>{ ?Root -> ?CP; ?Phrase >> ?CP }
}

% she is HARD TO PLEASE
class Tough
import Predication[]
declare ?CP
{
  ?Subject = [sort = entity];
  PropertySite[?Phrase, ap, ?Y, ?Gap];
  ComplementSite[?CP, ?X, inf, [cat = np, case = acc, ref = ?Subject]];
  <syn>{ ?Root -> ?CP; ?Phrase >> ?CP; node ?Phrase [tough = +] }
}

% it is MONDAY, it is TIME
class TimePredicate
import PredicateRoot[afterBe]
declare ?NP ?X
{
  ?Subject = dummyIt;
  NounPhraseSite[?NP, [idx = ?X, sort = time], acc, nobody, ?Gap];
  <syn>{ ?Root -> ?NP };
  <sem>{ be_time(?E, ?X) }
}

% there are CATS
class Existential
import PredicateRoot[afterBe]
declare ?NP ?X ?Agr
{
  ?Subject = [sort = there, agr = ?Agr];
  NounPhraseSite[?NP, [idx = ?X, agr = ?Agr, sort = entity], acc, nobody, ?Gap];
  <syn>{ ?Root -> ?NP };
  <sem>{ be(?E, ?X) }
}

value Past value Auxiliary value Marker value NonFiniteNegation value Ellipsis
value PropertyPredicate value NominalPredicate value PredicateOfClause
value Extraposition value Tough value TimePredicate value Existential
