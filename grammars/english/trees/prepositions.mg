% Prepositions: in(x y) says it of a thing, an event or a property alike.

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
{
  <syn>{ node [cat = pp, ref = [idx = ?X], case = mod, wh = ?Wh, gap = noGap] { node (anchor) [cat = adv] } }
    *= [x = ?X, wh = ?Wh]
}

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

value Preposition value Stranding value CaseMarker value ProPhrase value Means value TimePhrase
