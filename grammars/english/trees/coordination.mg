% and(x a b): x is a and b together. The conjuncts are alike, and have the same gap if any.

% The opener is "both", "either", "neither" or nothing.
class Conjoined
export ?Root ?Left ?Right ?X ?A ?B ?Kind
declare ?Root ?Left ?Right ?X ?A ?B ?Kind
{
  <syn>{
    node ?Root {
      node (subst) [cat = opener, idx = ?X, kind = ?Kind] node ?Left node (anchor) [cat = conj] node ?Right
    }
  } *= [x = ?X, a = ?A, b = ?B, kind = ?Kind]
}

class Opener
declare ?X ?Kind
{ <syn>{ node (nadj) [cat = opener, idx = ?X, kind = ?Kind] { node (anchor) [cat = conj] } } *= [x = ?X, kind = ?Kind] }

class NoOpener
{ <syn>{ node (nadj) [cat = opener, kind = @{and, or, but}] } }

% ---- Noun phrases -----------------------------------------------------------------------------

macro first @{sg1, pl1}
macro second @{sg2, pl2}
macro third @{sg3, pl3}
macro notFirst @{sg2, pl2, sg3, pl3}

% "and" is plural, in the lowest person of its parts. "or" agrees with the nearer part.
class Resolved[Kind, Left, Right, Whole]
{
    {
      ?Kind = and;
      {
          { ?Whole = pl1; { ?Left = first | { ?Left = notFirst; ?Right = first } } }
        | { ?Whole = pl2; { { ?Left = second; ?Right = notFirst } | { ?Left = third; ?Right = second } } }
        | { ?Whole = pl3; ?Left = third; ?Right = third }
      }
    }
  | { ?Kind = @{or, nor}; ?Whole = ?Right }
}

class Conjuncts[Root, Left, Right, X, A, B, Kind]
declare ?Case ?Binder ?Sort ?LeftAgr ?RightAgr ?Agr
{
  ?Case = plainCase;
  ?Sort = entity;
  Resolved[?Kind, ?LeftAgr, ?RightAgr, ?Agr];
  NounPhraseRoot[?Root, [idx = ?X, agr = ?Agr, sort = ?Sort], ?Case, ?Kind, none];
  NounPhraseSite[?Left, [idx = ?A, agr = ?LeftAgr, sort = entity], ?Case, ?Binder, noGap];
  NounPhraseSite[?Right, [idx = ?B, agr = ?RightAgr, sort = ?Sort], ?Case, ?Binder, noGap];
  <syn>{ node ?Root [binder = ?Binder] }
}

class NounPhrasePair
import Conjoined[]
{ Conjuncts[?Root, ?Left, ?Right, ?X, ?A, ?B, ?Kind] }

% DORA, Bob and Faye: and(x a y) and(y b c)
class List
declare ?Root ?Left ?Comma ?Right ?X ?A ?B ?Kind
{
  <syn>{ node ?Root { node ?Left [kind = single] node ?Comma node ?Right [kind = ?Kind] } };
  Word[?Comma, ","];
  Conjuncts[?Root, ?Left, ?Right, ?X, ?A, ?B, ?Kind];
  { { ?Kind = and; <sem>{ and(?X, ?A, ?B) } } | { ?Kind = or; <sem>{ or(?X, ?A, ?B) } } }
}

% HIM AND HER sleep, as people say it
class InformalPair
import Conjoined[]
{
  ?Kind = and;
  NounPhraseRoot[?Root, [idx = ?X, agr = pl3, sort = human], nom, and, none];
  PlainNounPhrase[?Left, ?A];
  PlainNounPhrase[?Right, ?B];
  <syn>{ node ?Left [kind = pronoun]; node ?Right [kind = pronoun] };
  <sem>{ informal(?X) }
}

% the CATS AND DOGS
class NounPair
import Conjoined[]
declare ?Sort
{
  ?Kind = @{and, or};
  <syn>{
    node ?Root [cat = n, ref = [idx = ?X, agr = pl3, sort = ?Sort], compounds = -, bot = [num = pl, layer = noun]];
    node ?Left (subst) [cat = n, ref = [idx = ?A], num = pl, layer = noun];
    node ?Right (subst) [cat = n, ref = [idx = ?B, sort = ?Sort], num = pl, layer = noun]
  }
}

% ---- Clauses and verb phrases -----------------------------------------------------------------

class ClausePair
import Conjoined[]
declare ?Form ?Order ?Gap ?Negative
{
  <syn>{ node ?Left [negative = ?Negative]; node ?Right [afterNegative = ?Negative] };
  <syn>{ node ?Root [cat = clause, idx = ?X, form = ?Form, order = ?Order, gap = ?Gap, subj = nobody, tag = none] };
  ?Kind = @{and, or, but};
  ?Form = @{fin, imperative};
  { ?Order = plain | { ?Order = inverted; ?Gap = noGap } };
  ClauseSite[?Left, ?A, ?Form, ?Order, ?Gap];
  ClauseSite[?Right, ?B, ?Form, ?Order, ?Gap]
}

% Finite conjuncts may have any heads. Under an auxiliary, both must suit it.
class VerbPhrasesAlike[Gap, InnerGap]
import Conjoined[]
declare ?Form ?Head ?Subject
{
  <syn>{ node ?Root [cat = vp, idx = ?X, form = ?Form, head = ?Head, subj = ?Subject, gap = ?Gap, tag = none] };
  VerbPhraseSite[?Left, ?A, ?Form, ?Subject, ?InnerGap];
  VerbPhraseSite[?Right, ?B, ?Form, ?Subject, ?InnerGap];
  {
      { ?Form = fin; ?Head = verb }
    | { ?Form = @{base, ing, en, inf, passive, pred}; <syn>{ node ?Left [head = ?Head]; node ?Right [head = ?Head] } }
  }
}

class VerbPhrasePair
declare ?Gap
{ VerbPhrasesAlike[?Gap, ?Gap] }

% HIRED AND MANAGES Bob
class SharedObject
declare ?Pair ?Object ?Ref
{
  ?Ref = [sort = entity];
  ?Pair = VerbPhrasesAlike[noGap, [cat = np, case = acc, ref = ?Ref]];
  NounPhraseSite[?Object, ?Ref, acc, nobody, noGap];
  <syn>{ ?Pair.Root -> ?Object; ?Pair.Right >> ?Object }
}

% ---- Properties and prepositional phrases -----------------------------------------------------

% is OLD AND WISE, is IN THE HOUSE OR IN THE GARDEN
class PropertyPair
import Conjoined[]
declare ?Cat
{
  { ?Cat = ap | ?Cat = pp };
  <syn>{ node ?Root (nadj) [cat = ?Cat, ref = [idx = ?X], case = mod, degree = modified, wh = none, gap = noGap] };
  PropertySite[?Left, ?Cat, ?A, noGap];
  PropertySite[?Right, ?Cat, ?B, noGap]
}

class Conjunction
{
  NounPhrasePair[] | InformalPair[] | NounPair[] | ClausePair[] | VerbPhrasePair[] | SharedObject[] | PropertyPair[]
}

% an OLD AND WISE dog: and(x) joins two adjectives of x
class AdjectiveConjunction
declare ?Left ?X
{
  <syn>{
    node [cat = ap, ref = [idx = ?X], use = noun, bot = [degree = modified, wh = none]] {
      node ?Left [degree = @{plain, modified}]
      node (anchor) [cat = conj]
      node (foot) [cat = ap, ref = [idx = ?X], use = noun, degree = @{plain, modified}, wh = none]
    }
  } *= [x = ?X];
  PropertySite[?Left, ap, ?X, noGap]
}

value Conjunction value List value AdjectiveConjunction value Opener value NoOpener
