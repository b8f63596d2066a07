% The ways to make a noun phrase: with a determiner or an owner, bare, or of a name or a pronoun.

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
    node ?NP {
      node [cat = n, ref = ?Ref, bot = [num = sg, layer = phrase], top = [layer = @{phrase, relative}]] {
        node (anchor) [cat = det]
      }
    }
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
  <syn>{ node ?Root (nadj) { node ?Foot [case = nom] node (anchor) [cat = pron, agr = ?Agr, sort = ?Sort] } }
    *= [x = ?X]
}

value Determiner value WhDeterminer value ComparingDeterminer value Bare value PartOfDay value Possessive
value Genitive value Name value Pronoun value Anaphor value WhPronoun value RelativePronoun value Reflexive
value IndefinitePronoun value Predeterminer value Intensifier
