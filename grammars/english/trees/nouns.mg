% Nouns, and the ways to make a noun phrase.

class NounRoot[Layer]
export ?N ?X ?Num ?Agr ?Sort
declare ?N ?X ?Num ?Agr ?Sort
{ <syn>{ node ?N [cat = n, ref = [idx = ?X, agr = ?Agr, sort = ?Sort], bot = [num = ?Num, layer = ?Layer]] } }

class Singular[Num, Agr]
{ ?Num = @{sg, mass}; ?Agr = sg3 }

class Plural[Num, Agr, Index]
{ ?Num = pl; ?Agr = pl3; <sem>{ plural(?Index) } }

class Counted[Num, Agr]
{ ?Num = counted; ?Agr = pl3 }

% the committee have decided
class Collective[Num, Agr, Sort, Index]
{ ?Num = sg; ?Agr = pl3; ?Sort = human; <sem>{ collective(?Index) } *= [group = +] }

class Noun
import NounRoot[noun]
declare ?Word ?Compounds
{
  <syn>{ node ?N [compounds = ?Compounds] { node ?Word (anchor) [cat = noun] } };
  <iface>{ [x = ?X, num = ?Num, sort = ?Sort, compounds = ?Compounds] };
  {
      { <syn>{ node ?Word [plural = -] }; { Singular[?Num, ?Agr] | Collective[?Num, ?Agr, ?Sort, ?X] } }
    | { <syn>{ node ?Word [plural = +] }; { Plural[?Num, ?Agr, ?X] | Counted[?Num, ?Agr] } }
  }
}

% some bark, three bark
class ElidedNoun
import NounRoot[empty]
{
  ?Sort = @{male, female, thing};
  <sem>{ elided(?X) };
  { Singular[?Num, ?Agr] | Plural[?Num, ?Agr, ?X] | Counted[?Num, ?Agr] }
}

% one OF THE CATS, some OF THE CATS, some OF THE MILK
class Partitive
import NounRoot[empty]
declare ?Of ?NP ?Y ?Whole
{
  <syn>{ node ?N { node ?Of node ?NP } };
  Word[?Of, "of"];
  NounPhraseSite[?NP, [idx = ?Y, agr = ?Whole, sort = ?Sort], obl, nobody, noGap];
  ?Sort = entity;
  <sem>{ part(?X, ?Y) };
  {
      { ?Whole = sg3; ?Num = mass; ?Agr = sg3 }
    | { ?Whole = several; { { ?Num = sg; ?Agr = sg3 } | Plural[?Num, ?Agr, ?X] | Counted[?Num, ?Agr] } }
  }
}

% the GARDEN dog, a TUESDAY meeting
class Compound
import NounModifier[noun, noun]
declare ?First ?Y
{
  <syn>{
    ?Root -> ?First;
    ?First >> ?Foot;
    {
        node ?First (subst) [cat = n, ref = [idx = ?Y, agr = sg3], layer = noun, compounds = +]
      | node ?First (subst) [cat = name, idx = ?Y]
    }
  };
  <sem>{ compound(?X, ?Y) }
}

% ---- Numbers ----------------------------------------------------------------------------------

% THREE dogs. The lexicon gives the number that it takes and the one that it makes.
class Cardinal
declare ?X ?Takes ?Makes ?Digits
{
  <syn>{
    node [cat = n, ref = [idx = ?X], bot = [num = ?Makes, layer = cardinal]] {
      node (anchor) [cat = numeral, digits = ?Digits]
      node (foot) [cat = n, ref = [idx = ?X], num = ?Takes, layer = @{empty, noun, adjective, phrase, relative}]
    }
  } *= [x = ?X, takes = ?Takes, makes = ?Makes, digits = ?Digits]
}

% the THIRD dog
class Ordinal
import NounModifier[@{empty, noun, adjective, phrase, relative, cardinal}, ordinal]
declare ?Word
{ <syn>{ ?Root -> ?Word; node ?Word (anchor) [cat = numeral]; ?Word >> ?Foot } *= [x = ?X] }

% room FIVE
class Label
import NounModifier[noun, phrase]
declare ?Word
{ <syn>{ ?Root -> ?Word; node ?Word (anchor) [cat = numeral]; ?Foot >> ?Word } *= [x = ?X] }

% June THIRD, July 15
class Date
import NounPhraseModifier[]
declare ?Digits
{
  ?Ref = [sort = time];
  <syn>{ node ?Root { node ?Foot [kind = proper] node (anchor) [cat = numeral, digits = ?Digits] } }
    *= [x = ?X, digits = ?Digits]
}

% in 1984, at THREE TWENTY
class Number
declare ?NP ?X
{
  NounPhraseRoot[?NP, [idx = ?X, agr = sg3, sort = thing], plainCase, proper, none];
  <syn>{ node ?NP { node (anchor) [cat = numeral] } } *= [x = ?X]
}

% ---- Noun phrases -----------------------------------------------------------------------------

class CommonNounPhrase
export ?NP ?N ?X ?Num ?Layer ?Wh
declare ?NP ?N ?X ?Num ?Layer ?Wh ?Ref
{
  ?Ref = [idx = ?X, sort = entity];
  NounPhraseRoot[?NP, ?Ref, plainCase, common, ?Wh];
  <syn>{ node ?NP { node ?N (subst) [cat = n, ref = ?Ref, num = ?Num, layer = ?Layer] } }
}

% THE dog, WHICH dog. One that can stand `alone` may have its noun unsaid: SOME bark.
class Determined
import CommonNounPhrase[]
export ?Det
declare ?Det
{
  <syn>{ node ?NP { node ?Det (anchor) [cat = det] node ?N } } *= [x = ?X, num = ?Num, before = ?Layer];
  { { ?Layer = said *= [alone = -] } | { ?Layer = empty *= [alone = +] } }
}

class Determiner
import Determined[]
{ ?Wh = none }

class WhDeterminer
import Determined[]
{ ?Wh = question }

% MORE dogs THAN Dora has
class ComparingDeterminer
import Determiner[]
declare ?Standard
{ StandardSite[?Standard]; <syn>{ ?NP -> ?Standard; ?N >> ?Standard } }

% music, dogs, three dogs
class Bare
import CommonNounPhrase[]
{
  ?Wh = none;
  {
      { ?Num = mass; ?Layer = @{noun, adjective, phrase, relative}; <syn>{ node ?NP [mass = +] } }
    | { ?Num = pl; ?Layer = @{noun, adjective, phrase, relative}; <sem>{ indef(?X) } }
    | { ?Num = @{sg, pl}; ?Layer = cardinal }
  }
}

% Tuesday morning
class PartOfDay
import CommonNounPhrase[]
declare ?Y
{
  ?Wh = none;
  ?Num = sg;
  ?Layer = noun;
  <syn>{ node ?NP { node (subst) [cat = name, idx = ?Y, sort = time] node ?N [ref = [sort = time]] } };
  <sem>{ compound(?X, ?Y) }
}

% DORA'S dog, WHOSE dog; and with its noun unsaid: MINE
class Possessive
import CommonNounPhrase[]
declare ?Owner ?Y ?Case ?Antecedent
{
  ?Num = @{sg, pl, mass};
  <syn>{
    node ?NP [antecedent = ?Antecedent] {
      node ?Owner (subst) [cat = np, ref = [idx = ?Y], case = ?Case, wh = ?Wh, antecedent = ?Antecedent, gap = noGap]
    };
    ?Owner >> ?N
  };
  <sem>{ poss(?X, ?Y) };
  {
      { ?Case = gen; ?Layer = said }
    | { ?Case = abs; ?Layer = empty }
  }
}

class Genitive
declare ?NP ?Ref ?Agr ?Wh ?Antecedent
{
  ?Ref = [agr = ?Agr, sort = entity];
  NounPhraseRoot[?NP, ?Ref, @{gen, abs}, common, ?Wh];
  <syn>{
    node ?NP (nadj) [antecedent = ?Antecedent] {
      node (subst) [cat = np, ref = ?Ref, case = acc, kind = weighty, wh = ?Wh, antecedent = ?Antecedent, gap = noGap]
      node (anchor) [cat = det, agr = ?Agr]
    }
  }
}

% A name is a noun phrase, or the first half of a compound.
class Name
declare ?Root ?X ?Sort
{
  <syn>{ node ?Root { node (anchor) [cat = name] } } *= [x = ?X, sort = ?Sort];
  {
      NounPhraseRoot[?Root, [idx = ?X, agr = sg3, sort = ?Sort], plainCase, proper, none]
    | { <syn>{ node ?Root [cat = name, idx = ?X, sort = ?Sort] } *= [compounds = +] }
  }
}

% ---- Pronouns: their forms give the case, the agreement and the sort --------------------------

class PronounParts[Wh, Kind]
export ?NP ?Ref
declare ?NP ?Ref ?X ?Agr ?Sort ?Case ?Subject
{
  ?Ref = [idx = ?X, agr = ?Agr, sort = ?Sort];
  NounPhraseRoot[?NP, ?Ref, ?Case, ?Kind, ?Wh];
  <syn>{
    node ?NP [binder = [agr = ?Subject]] {
      node (anchor) [cat = pron, agr = ?Agr, sort = ?Sort, case = ?Case, objectOf = ?Subject]
    }
  };
  <iface>{ [x = ?X, agr = ?Agr, sort = ?Sort, case = ?Case] }
}

class Pronoun
{ PronounParts[none, pronoun] }

% Dora says that SHE sleeps: a second mention, which the input has no literal for
class Anaphor
import PronounParts[none, pronoun]
declare ?Event
{ <syn>{ node ?NP [within = ?Event] } *= [within = ?Event] }

class WhPronoun
{ PronounParts[question, pronoun] }

class RelativePronoun
import PronounParts[relative, pronoun]
{ <syn>{ node ?NP [antecedent = ?Ref] } }

class Reflexive
import PronounParts[none, pronoun]
{ <syn>{ node ?NP [binder = ?Ref] } }

% SOMEONE old, EVERYTHING that she needs: a noun that holds its own determiner
class IndefinitePronoun
declare ?NP ?Ref ?X ?Sort
{
  ?Ref = [idx = ?X, agr = sg3, sort = ?Sort];
  NounPhraseRoot[?NP, ?Ref, plainCase, indefinite, none];
  <syn>{
    node ?NP { node [cat = n, ref = ?Ref, top = [layer = @{phrase, relative}], bot = [num = sg, layer = phrase]] { node (anchor) [cat = det] } }
  } *= [x = ?X, sort = ?Sort]
}

% ---- Around a noun phrase ---------------------------------------------------------------------

% NEARLY every dog, HALF the dogs
class Predeterminer
import NounPhraseModifier[]
declare ?Word
{ <syn>{ ?Root -> ?Word; node ?Word (anchor) [cat = adv]; ?Word >> ?Foot; node ?Foot [kind = common] } *= [x = ?X] }

% Dora HERSELF
class Intensifier
import NounPhraseModifier[]
declare ?Agr ?Sort
{
  ?Ref = [agr = ?Agr, sort = ?Sort];
  <syn>{ node ?Root (nadj) { node ?Foot [case = nom] node (anchor) [cat = pron, agr = ?Agr, sort = ?Sort] } } *= [x = ?X]
}

value Noun value ElidedNoun value Partitive value Compound
value Cardinal value Ordinal value Label value Date value Number
value Determiner value WhDeterminer value ComparingDeterminer value Bare value PartOfDay
value Possessive value Genitive value Name
value Pronoun value Anaphor value WhPronoun value RelativePronoun value Reflexive value IndefinitePronoun
value Predeterminer value Intensifier
