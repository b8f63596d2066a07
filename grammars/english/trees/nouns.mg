% Nouns, compounds and numbers.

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

% the SCISSORS fall: plural, though the input does not say so
class PluralNoun
import NounRoot[noun]
{
  ?Num = pl;
  ?Agr = pl3;
  <syn>{ node ?N { node (anchor) [cat = noun, plural = +] } } *= [x = ?X, sort = ?Sort]
}

% some bark, three bark
class ElidedNoun
import NounRoot[empty]
{
  ?Sort = @{male, female, person, thing};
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

value Noun value PluralNoun value ElidedNoun value Partitive value Compound value Cardinal value Ordinal value Label value Date
value Number
