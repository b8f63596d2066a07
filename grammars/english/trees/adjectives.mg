% Adjectives, and their degrees.

% A compared form, such as "older", cannot stand until its degree adjoins.
class AdjectivePhrase[Node, Index]
declare ?Word ?Degree ?Short
{
  <syn>{
    node ?Node [cat = ap, ref = [idx = ?Index], word = ?Word, short = ?Short, gap = noGap,
                top = [degree = @{plain, modified, completed}], bot = [degree = ?Degree, wh = none]] {
      node (anchor) [cat = a, degree = ?Degree, short = ?Short]
    }
  } *= [x = ?Index, word = ?Word]
}

% the OLD dog
class Attributive
import NounModifier[@{noun, adjective}, adjective]
declare ?AP
{
  AdjectivePhrase[?AP, ?X];
  <syn>{ node ?Root { node ?AP [use = noun, top = [wh = none]] node ?Foot } } *= [use = noun]
}

% is OLD
class Predicative
declare ?AP ?X ?Tough
{ AdjectivePhrase[?AP, ?X]; <syn>{ node ?AP [use = predicate, tough = ?Tough] } *= [use = predicate, tough = ?Tough] }

% is PROUD OF HER
class PrepositionalAdjective
declare ?AP ?Head ?X ?Y ?Preposition ?Gap
{
  AdjectivePhrase[?Head, ?X];
  <syn>{
    node ?AP (nadj) [cat = ap, ref = [idx = ?X], wh = none, degree = completed, tough = -, gap = ?Gap] {
      node ?Head [use = noun, top = [wh = none]]
      node (subst) [cat = pp, ref = [idx = ?Y, sort = entity], case = ?Preposition, kind = common, wh = none,
                    binder = nobody, gap = ?Gap]
    }
  } *= [y = ?Y, preposition = ?Preposition]
}

% old(e x), for short: be(e x y) old(y)
class AdjectiveAsPredicate
import PredicateRoot[pred]
declare ?AP ?X
{
  ?Subject = [idx = ?X, sort = entity];
  ?Gap = noGap;
  AdjectivePhrase[?AP, ?E];
  <syn>{ node ?Root [says = ap] { node ?AP [top = [wh = none]] } } *= [y = ?X]
}

class Adjective
{ Attributive[] | Predicative[] }

% ---- Degrees ----------------------------------------------------------------------------------

class Graded[Degree, Result]
export ?Root ?Foot ?X ?Wh
declare ?Root ?Foot ?X ?Wh ?Word
{
  <syn>{
    node ?Root [cat = ap, ref = [idx = ?X], bot = [degree = ?Result, wh = ?Wh]] {
      node ?Foot (foot) [cat = ap, ref = [idx = ?X], degree = ?Degree, wh = none, word = ?Word]
    }
  } *= [x = ?X, word = ?Word]
}

% VERY old, HOW old, MORE honest. The lexicon says if it is for `short` adjectives, which have endings.
class DegreeWord
import Graded[plain, modified]
declare ?Word ?Short
{ <syn>{ node ?Root { node ?Word (anchor) [cat = adv] node ?Foot [short = ?Short] } } *= [wh = ?Wh, short = ?Short] }

% old ENOUGH
class DegreeAfter
import Graded[plain, modified]
{ ?Wh = none; <syn>{ node ?Root { node ?Foot node (anchor) [cat = adv] } } }

% oldER, oldEST
class DegreeEnding
{ ComparativeEnding[] | SuperlativeEnding[] }

class ComparativeEnding
import Graded[comparative, modified]
{ ?Wh = none; <sem>{ comparative(?X) } }

class SuperlativeEnding
import Graded[superlative, modified]
{ ?Wh = none; <sem>{ superlative(?X) } }

% ---- Comparison -------------------------------------------------------------------------------

class StandardSite[Node]
declare ?Y ?Marker
{ <syn>{ node ?Node (subst) [cat = standard, idx = ?Y, marker = ?Marker] } *= [y = ?Y, marker = ?Marker] }

class Compared[Degree]
import Graded[?Degree, completed]
declare ?Standard
{ ?Wh = none; StandardSite[?Standard]; <syn>{ node ?Root { node ?Foot [use = predicate] node ?Standard } } }

% MORE honest THAN Dora, AS old AS Dora
class Comparison
import Compared[plain]
declare ?Short
{ <syn>{ node ?Root { node (anchor) [cat = adv] node ?Foot [short = ?Short] } } *= [short = ?Short] }

% oldER THAN Dora
class ComparisonByEnding
import Compared[comparative]
declare ?Y
{ <sem>{ more(?X, ?Y) } *= [y = ?Y, marker = "than"] }

% than DORA, than DORA IS, than DORA LIKES
class Standard
declare ?Body ?Y ?Marker
{
  <syn>{ node (nadj) [cat = standard, idx = ?Y, marker = ?Marker] { node (anchor) [cat = conj] node ?Body } }
    *= [marker = ?Marker];
  {
      PlainNounPhrase[?Body, ?Y]
    | ClauseSite[?Body, ?Y, fin, @{plain, inverted}, noGap]
    | ClauseSite[?Body, ?Y, fin, @{plain, subjectless}, [cat = np, ref = [agr = pl3]]]
  }
}

% a dog OLDER THAN DORA, PROUD OF HER: an adjective with a complement follows its noun
class Postnominal
import NounModifier[@{noun, adjective, phrase}, phrase]
declare ?AP
{
  Silence[?Root, ?Foot];
  PropertySite[?AP, ap, ?X, noGap];
  <syn>{ node ?Root { node ?Foot node ?AP [degree = completed] } } *= [x = ?X]
}

value Postnominal value Adjective value AdjectiveAsPredicate value PrepositionalAdjective
value DegreeWord value DegreeAfter value DegreeEnding
value Comparison value ComparisonByEnding value Standard
