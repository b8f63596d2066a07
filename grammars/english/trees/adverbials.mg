% Prepositions, adverbs and subordinate clauses.

% These follow the verb and its complements, never an auxiliary's verb phrase as a whole.
class AfterVerb
import VerbPhraseModifier[]
export ?Phrase
declare ?Phrase
{ <syn>{ node ?Root { node ?Foot [head = @{verb, none}] node ?Phrase } } }

class FrontedWithComma
import Fronted[]
export ?Phrase
declare ?Phrase ?Comma
{ <syn>{ node ?Root { node ?Phrase node ?Comma node ?Foot } }; Word[?Comma, ","] }

class FrontedWithoutComma
import Fronted[]
export ?Phrase
declare ?Phrase
{ <syn>{ node ?Root { node ?Phrase node ?Foot [order = plain] } } }

% ---- Prepositions: in(x y) --------------------------------------------------------------------

class PrepositionalPhrase[Node, Object, Binder, Wh, Gap]
declare ?Antecedent ?Event
{
  <syn>{
    node ?Node [cat = pp, wh = ?Wh, antecedent = ?Antecedent, within = ?Event, gap = ?Gap] {
      node (anchor) [cat = p]
      node (subst) [cat = np, ref = ?Object, case = obl, binder = ?Binder, wh = ?Wh, antecedent = ?Antecedent,
                    within = ?Event, gap = ?Gap]
    }
  }
}

class Modifying[Node, Index, Use, Binder]
declare ?Y
{
  PrepositionalPhrase[?Node, [idx = ?Y, sort = entity], ?Binder, none, noGap] *= [x = ?Index, y = ?Y, use = ?Use];
  <syn>{ node ?Node (nadj) [within = ?Index] }
}

% the dog IN THE GARDEN
class PrepositionAfterNoun
import NounModifier[@{noun, adjective, phrase}, phrase]
declare ?PP
{ Modifying[?PP, ?X, noun, nobody]; <syn>{ ?Root -> ?PP; ?Foot >> ?PP } }

% sleeps IN THE GARDEN
class PrepositionAfterVerb
import AfterVerb[]
{ Modifying[?Phrase, ?E, verb, ?Subject] *= [form = ?Form] }

% IN THE GARDEN, she sleeps
class PrepositionFirst
import FrontedWithComma[]
{ Modifying[?Phrase, ?E, sentence, nobody] }

% is IN THE GARDEN; IN WHICH GARDEN does she sleep
class FreePreposition
declare ?PP ?X ?Y ?Wh ?Gap
{
  PrepositionalPhrase[?PP, [idx = ?Y, sort = entity], nobody, ?Wh, ?Gap] *= [x = ?X, y = ?Y, use = predicate];
  <syn>{ node ?PP [ref = [idx = ?X], case = mod] }
}

class Preposition
{ PrepositionAfterNoun[] | PrepositionAfterVerb[] | PrepositionFirst[] | FreePreposition[] }

% which garden does she SLEEP IN
class Stranding
declare ?Root ?VP ?PP ?E ?Form ?Head ?Subject ?Gap
{
  ?Gap = [cat = np];
  ?Head = @{verb, none};
  <syn>{
    node ?Root (nadj) [cat = vp, idx = ?E, form = ?Form, head = ?Head, subj = ?Subject, gap = ?Gap] {
      node ?VP [head = ?Head] node ?PP
    }
  } *= [e = ?E];
  Silence[?Root, ?VP];
  VerbPhraseSite[?VP, ?E, ?Form, ?Subject, noGap];
  PropertySite[?PP, pp, ?E, ?Gap]
}

% depends ON her: a preposition that the verb chooses, and that means nothing itself
class CaseMarker
declare ?PP ?Ref ?Case ?Binder ?Wh ?Gap
{
  PrepositionalPhrase[?PP, ?Ref, ?Binder, ?Wh, ?Gap] *= [case = ?Case];
  <syn>{ node ?PP [ref = ?Ref, case = ?Case, kind = common, binder = ?Binder] }
}

% WHERE, WHEN; is HERE
class ProPhrase
declare ?X ?Wh
{ <syn>{ node [cat = pp, ref = [idx = ?X], case = mod, wh = ?Wh, gap = noGap] { node (anchor) [cat = adv] } } *= [x = ?X, wh = ?Wh] }

% arrives BY CAR
class Means
import AfterVerb[]
declare ?Y
{
  <syn>{
    node ?Phrase (nadj) [cat = pp] {
      node (anchor) [cat = p] node (subst) [cat = n, ref = [idx = ?Y, agr = sg3, sort = thing], num = sg, layer = noun]
    }
  } *= [x = ?E, y = ?Y]
}

% barks EVERY DAY
class TimePhrase
import AfterVerb[]
declare ?Y
{
  NounPhraseSite[?Phrase, [idx = ?Y, sort = time], acc, nobody, noGap];
  <syn>{ node ?Phrase [mass = -] };
  <sem>{ at_time(?E, ?Y) }
}

% ---- Adverbs: softly(e) -----------------------------------------------------------------------

class AdverbNode[Node, Event]
declare ?Word
{
  <syn>{
    node ?Node [cat = ap, ref = [idx = ?Event], word = ?Word, use = verb, short = -,
                top = [degree = @{plain, modified}, wh = none], bot = [degree = plain, wh = none]] {
      node (anchor) [cat = adv]
    }
  } *= [e = ?Event, word = ?Word]
}

class BeforeVerb
import VerbPhraseModifier[]
declare ?Adverb
{ AdverbNode[?Adverb, ?E]; <syn>{ ?Root -> ?Adverb; ?Adverb >> ?Foot } }

% barks SOFTLY
class FinalAdverb
import AfterVerb[]
{ AdverbNode[?Phrase, ?E] }

% SOFTLY barks
class MannerBeforeVerb
import BeforeVerb[]
{ <syn>{ node ?Foot [head = verb] } }

class MannerAdverb
{ FinalAdverb[] | MannerBeforeVerb[] }

% PROBABLY barks, has PROBABLY barked; and less often: PROBABLY has barked
class MedialAdverb
import BeforeVerb[]
{
    <syn>{ node ?Foot [head = @{verb, none}] }
  | <syn>{ node ?Foot [head = @{be, progressive, perfect}, form = @{base, en}] }
  | BeforeAuxiliary[?Foot]
}

class BeforeAuxiliary[Foot]
{ <syn>{ node ?Foot [head = @{be, progressive, perfect, modal}, form = fin] } }

% EVIDENTLY, she sleeps
class InitialAdverb
{ AdverbWithComma[] | AdverbWithoutComma[] }

class AdverbWithComma
import FrontedWithComma[]
{ AdverbNode[?Phrase, ?E]; <syn>{ node ?Foot [order = plain] } }

class AdverbWithoutComma
import FrontedWithoutComma[]
{ AdverbNode[?Phrase, ?E] }

% she sleeps, EVIDENTLY
class Afterthought
declare ?Comma ?Adverb ?E
{
  <syn>{
    node (nadj) [cat = s, idx = ?E, main = +] { node (foot) [cat = s, idx = ?E, order = plain] node ?Comma node ?Adverb }
  };
  Word[?Comma, ","];
  AdverbNode[?Adverb, ?E]
}

% ---- Subordinate clauses: because(e e2) -------------------------------------------------------

class Subordinated[Node, Event]
declare ?S ?E2
{
  <syn>{ node ?Node (nadj) [cat = cp] { node (anchor) [cat = conj] node ?S } } *= [x = ?Event, y = ?E2];
  ClauseSite[?S, ?E2, fin, plain, noGap]
}

% she sleeps BECAUSE IT RAINS
class SubordinateLast
declare ?CP ?E ?Form ?Order ?Subject
{
  ?Form = @{fin, imperative};
  <syn>{
    node [cat = s, idx = ?E, form = ?Form, order = ?Order, subj = ?Subject] {
      node (foot) [cat = s, idx = ?E, form = ?Form, order = ?Order, subj = ?Subject] node ?CP
    }
  };
  Subordinated[?CP, ?E]
}

% BECAUSE IT RAINS, she sleeps
class SubordinateFirst
import FrontedWithComma[]
{ Subordinated[?Phrase, ?E] }

class Subordinator
{ SubordinateLast[] | SubordinateFirst[] }

% IF IT RAINS, THEN she sleeps
class Consequence
import Fronted[]
declare ?CP ?Then
{ <syn>{ node ?Root { node ?CP node ?Then node ?Foot } }; Subordinated[?CP, ?E]; Word[?Then, ", then"] }

% she would sleep, HAD IT RAINED
class InvertedCondition
import Fronted[]
declare ?S ?Comma ?E2
{
  ClauseSite[?S, ?E2, fin, inverted, noGap];
  Word[?Comma, ","];
  <syn>{
    node ?S [tag = @{"had", "should", "were"}, negative = -];
    { node ?Root { node ?S node ?Comma node ?Foot } | node ?Root { node ?Foot node ?Comma node ?S } }
  };
  <sem>{ supposing(?E, ?E2) }
}

% A phrase whose subject is that of the clause: AFTER EATING, TO SEE HER
class Understood[Node, Event, Subject]
declare ?VP ?E2 ?Form
{
  <syn>{ node ?Node (nadj) [cat = cp] { node (anchor) [cat = conj] node ?VP } } *= [x = ?Event, y = ?E2, complement = ?Form];
  VerbPhraseSite[?VP, ?E2, ?Form, ?Subject, noGap]
}

class UnderstoodLast
import AfterVerb[]
{ Understood[?Phrase, ?E, ?Subject] *= [form = ?Form] }

class UnderstoodFirst
import FrontedWithComma[]
declare ?Subject
{ Understood[?Phrase, ?E, ?Subject]; <syn>{ node ?Foot [subj = ?Subject, order = plain, form = fin] } }

class NonFiniteSubordinator
{ UnderstoodLast[] | UnderstoodFirst[] }

% arrives BARKING; HAVING EATEN, she sleeps
class ParticipleLast
import AfterVerb[]
declare ?E2
{ VerbPhraseSite[?Phrase, ?E2, ing, ?Subject, noGap]; <syn>{ node ?Foot [head = verb] }; <sem>{ meanwhile(?E, ?E2) } }

class ParticipleFirst
import FrontedWithComma[]
declare ?E2 ?Subject
{
  VerbPhraseSite[?Phrase, ?E2, @{ing, passive, pred}, ?Subject, noGap];
  <syn>{ node ?Phrase [says = @{ap, np}]; node ?Foot [subj = ?Subject, order = plain, form = fin] };
  <sem>{ meanwhile(?E, ?E2) }
}

% HER WORK DONE, she sleeps
class Absolute
import FrontedWithComma[]
declare ?NP ?VP ?E2 ?Subject
{
  <syn>{ node ?Phrase (nadj) [cat = cp] { node ?NP [kind = common] node ?VP } };
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap];
  VerbPhraseSite[?VP, ?E2, @{ing, passive}, ?Subject, noGap];
  <sem>{ meanwhile(?E, ?E2) }
}

value Preposition value Stranding value CaseMarker value ProPhrase value Means value TimePhrase
value FinalAdverb value MannerAdverb value MedialAdverb value InitialAdverb value Afterthought
value Subordinator value Consequence value InvertedCondition value NonFiniteSubordinator
value ParticipleLast value ParticipleFirst value Absolute
