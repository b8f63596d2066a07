% Adjectives, adverbs and prepositions.

%% Adjectives.

class AdjectivePhrase
export ?AP ?Adjective ?I ?Num ?Gen
declare ?AP ?Adjective ?I ?Num ?Gen ?Onset
{
  <syn>{
    node ?AP [cat = ap, idx = ?I, num = ?Num, gen = ?Gen, bot = [onset = ?Onset]] {
      node ?Adjective (anchor) [cat = a, num = ?Num, gen = ?Gen, onset = ?Onset]
    }
  }
}

% un bel homme: the adjective sees how the next word starts.
class Prenominal
import AdjectivePhrase[]
declare ?Onset ?Next
{
  <syn>{
    node [cat = n, idx = ?I, num = ?Num, gen = ?Gen, bot = [onset = ?Onset, preceded = +]] {
      node ?AP [top = [onset = ?Onset]]
      node (foot) [cat = n, idx = ?I, num = ?Num, gen = ?Gen, onset = ?Next]
    } ;
    node ?Adjective [next = ?Next]
  } *= [place = before]
}

% un chat noir
class Postnominal
import AdjectivePhrase[]
{
  <syn>{
    node [cat = na, idx = ?I, num = ?Num, gen = ?Gen] {
      node (foot) [cat = na, idx = ?I, num = ?Num, gen = ?Gen] node ?AP
    } ;
    node ?Adjective [next = consonant]
  } *= [place = after]
}

class adjective
declare ?A ?Rel
{ { ?A = Prenominal[] | ?A = Postnominal[] } ; <sem>{ ?Rel(?A.I) } *= [rel = ?Rel] }

% la fille est jolie
class predicativeAdjective
import AdjectivePhrase[]
declare ?C ?E ?X ?Rel
{
  ?C = Clause[?E] ; ?C.Subject = [idx = ?X, sort = entity] ; ?C.Gap = NoGap ; Predicate[?C, ?AP] ;
  <syn>{ node ?Adjective [next = consonant] } ;
  { ?I = ?E ; <sem>{ ?Rel(?E, ?X) } | <sem>{ être(?E, ?X, ?I) ; ?Rel(?I) } } *= [rel = ?Rel]
}

% très joli, très vite
class degree
declare ?I ?Rel ?Onset
{
  <syn>{
    node (nadj) [cat = ap, idx = ?I, onset = ?Onset] {
      node (anchor) [cat = adv, onset = ?Onset] node (foot) [cat = ap, idx = ?I]
    }
  } ;
  <sem>{ ?Rel(?I) } *= [rel = ?Rel]
}

%% Adverbs.

class AdverbPhrase[Phrase, E]
{ <syn>{ node ?Phrase [cat = ap, idx = ?E] { node (anchor) [cat = adv] } } }

% mange rapidement la pomme, a souvent dormi
class AfterVerb[E, Form]
declare ?Adverb
{
  AdverbPhrase[?Adverb, ?E] ;
  <syn>{ node [cat = va, idx = ?E, form = ?Form] { node (foot) [cat = va, idx = ?E, form = ?Form] node ?Adverb } }
}

class AfterParticiple[E]
{ AfterVerb[?E, participle] }

% mange la pomme ici
class AfterComplements[E, Phrase, Subject]
{
  <syn>{
    node [cat = vp, idx = ?E, subj = ?Subject] { node (foot) [cat = vp, idx = ?E, subj = ?Subject] node ?Phrase }
  }
}

% ne dort probablement pas
class BeforeNegation[E]
{
  <syn>{
    node [cat = vneg, idx = ?E, bot = [neg = -]] {
      node (foot) [cat = vneg, idx = ?E, neg = -, form = Conjugated] node (anchor) [cat = adv]
    }
  }
}

% The lexicon gives the kind: rapidement (manner), souvent (short), hier (setting), probablement (modal).
class adverb
declare ?E ?Rel ?Kind ?Phrase ?Subject ?F
{
  <sem>{ ?Rel(?E) } *= [rel = ?Rel, kind = ?Kind] ;
  { ?Kind = manner ; AfterParticiple[?E]
  | ?Kind = @{manner, short} ; AfterVerb[?E, Conjugated]
  | ?Kind = setting ; AdverbPhrase[?Phrase, ?E] ; AfterComplements[?E, ?Phrase, ?Subject]
  | ?Kind = manner ; AdverbPhrase[?Phrase, ?E] ; AfterComplements[?E, ?Phrase, ?Subject] ; LessUsual[]
  | ?Kind = setting ; ?F = Fronted[] ; ?F.E = ?E ; AdverbPhrase[?F.Front, ?E]
  | ?Kind = modal ; BeforeNegation[?E]
  }
}

%% Prepositions.

class PrepositionAndObject
export ?PP ?NP ?Y ?Ante
declare ?PP ?NP ?Y ?Ante ?Case
{
  <syn>{
    node ?PP (nadj) [cat = pp] {
      node (anchor) [cat = p, case = ?Case]
      node ?NP (subst) [cat = np, ref = [idx = ?Y, sort = entity], case = ?Case, ante = ?Ante, wh = -]
    }
  } ;
  ?Case = @{obl, gen, naked}
}

% le chat de Marie. The lexicon refuses a pronoun after de: that is a possessive.
class NounModifier[I, Object]
import PrepositionAndObject[]
declare ?Pronoun ?Owned
{
  ?Y = ?Object ;
  <syn>{
    node [cat = nb, idx = ?I, ante = ?Ante, bot = [owned = ?Owned]] {
      node (foot) [cat = nb, idx = ?I, ante = ?Ante] node ?PP
    } ;
    node ?NP [pronoun = ?Pronoun]
  } *= [pronoun = ?Pronoun, owned = ?Owned]
}

% Jean dort dans le jardin. Dans le jardin, Jean dort.
class ClauseModifier[E, Object]
import PrepositionAndObject[]
declare ?F
{
  ?Y = ?Object ;
  <iface>{ [owned = -] } ;
  { AfterComplements[?E, ?PP, ?Ante]
  | ?F = Fronted[] ; ?F.E = ?E ; ?F.Front = ?PP ; <syn>{ node ?F.S [subj = ?Ante] }
  }
}

% le jardin dans lequel Jean dort
class ModifierRelative[E, Y]
import Relative[]
declare ?P
{
  ?Head = [idx = ?Y] ; Lequel[?Pronoun, ?P, ?Head] ; Subordinate[?S, ?Ante, Nobody] ;
  <syn>{ node ?P (anchor) [case = @{obl, gen}] ; node ?S [idx = ?E, gap = NoGap] }
}

% Dans quel jardin Jean dort-il ?
class ModifierQuestion[E, Y]
declare ?Case
{
  <syn>{
    node (nadj) [cat = s] {
      node (anchor) [cat = p, case = ?Case]
      node (subst) [cat = np, ref = [idx = ?Y], case = ?Case, ante = Nobody, wh = +]
      node (subst) [cat = q, idx = ?E, gap = NoGap] node (word) [lex = "?"]
    }
  } ;
  ?Case = @{obl, gen}
}

class preposition
declare ?I ?Y ?Rel
{
  <sem>{ ?Rel(?I, ?Y) } *= [rel = ?Rel] ;
  { NounModifier[?I, ?Y] | ClauseModifier[?I, ?Y] | ModifierRelative[?I, ?Y] | ModifierQuestion[?I, ?Y] }
}

% le chat est dans le jardin
class predicativePreposition
import PrepositionAndObject[]
declare ?C ?E ?X ?I ?Rel
{
  ?C = Clause[?E] ; ?C.Subject = [idx = ?X, sort = entity] ; ?C.Gap = NoGap ; ?Ante = ?C.Subject ; Predicate[?C, ?PP] ;
  <sem>{ ?Rel(?E, ?X, ?Y) | être(?E, ?X, ?I) ; ?Rel(?I, ?Y) } *= [rel = ?Rel]
}

% le jardin où Jean dort
class placeRelative
import Relative[]
declare ?E ?Y ?Rel
{
  ?Head = [idx = ?Y] ; Subordinate[?S, ?Ante, Nobody] ;
  <syn>{ node ?Pronoun (anchor) [cat = adv] ; node ?S [idx = ?E, gap = NoGap] } ;
  <sem>{ ?Rel(?E, ?Y) } *= [rel = ?Rel]
}

% A preposition that a verb asks for, and that means nothing itself.
class governedPreposition
{ <syn>{ node (anchor) [cat = p] } }

value adjective
value predicativeAdjective
value degree
value adverb
value preposition
value predicativePreposition
value placeRelative
value governedPreposition
