% Noun phrases. As with verbs, each kind of modifier has its node:
%
%   np    le petit chat noir de Marie qui dort     the determiner, and relatives
%   nb       petit chat noir de Marie              prepositional phrases
%   na       petit chat noir                       adjectives that follow
%   n        petit chat                            adjectives that precede

class Number[X, Num]
{ ?Num = sg | ?Num = pl ; <sem>{ plural(?X) } }

class ThirdPerson
export ?Referent ?X ?Num ?Gen
declare ?Referent ?X ?Num ?Gen
{ ?Referent = [idx = ?X, sort = entity, pers = 3, num = ?Num, gen = ?Gen] }

% The determiner sees how the next word starts, and whether it is an adjective.
class Nominal
import ThirdPerson[]
declare ?Case ?Ante ?Wh ?Neg ?Onset ?Preceded ?Kind ?Owned
{
  <syn>{
    node [cat = np, ref = ?Referent, case = ?Case, ante = ?Ante, wh = ?Wh, neg = ?Neg, bot = [relative = -]] {
      node (subst) [cat = det, ref = ?Referent, case = ?Case, ante = ?Ante, wh = ?Wh, neg = ?Neg,
                    next = ?Onset, preceded = ?Preceded, kind = ?Kind, owned = ?Owned]
      node [cat = nb, idx = ?X, ante = ?Ante, top = [owned = ?Owned], bot = [owned = -]] {
        node [cat = na, idx = ?X, num = ?Num, gen = ?Gen] {
          node (anchor) [cat = n, idx = ?X, num = ?Num, gen = ?Gen,
                         top = [onset = ?Onset, preceded = ?Preceded], bot = [preceded = -]]
        }
      }
    }
  } *= [idx = ?X, gen = ?Gen, kind = ?Kind]
}

class noun
import Nominal[]
declare ?Rel
{ <sem>{ ?Rel(?X) } *= [rel = ?Rel] }

% j'ai FAIM
class bareNoun
import ThirdPerson[]
declare ?Rel
{
  ?Num = sg ;
  <syn>{
    node (nadj) [cat = np, ref = ?Referent, case = acc, wh = -] { node (anchor) [cat = n, num = sg, gen = ?Gen] }
  } ;
  <sem>{ ?Rel(?X) } *= [rel = ?Rel]
}

% la France, le petit Jean
class determinedName
import Nominal[]
declare ?Name
{ <sem>{ named(?X, ?Name) } *= [name = ?Name] }

class name
import ThirdPerson[]
declare ?Name
{
  ?Num = sg ;
  <syn>{
    node [cat = np, ref = ?Referent, case = @{nom, echoed, acc, dat, obl, gen, tonic, naked}, wh = -, bot = [relative = -]] {
      node (anchor) [cat = pn]
    }
  } ;
  <sem>{ named(?X, ?Name) } *= [idx = ?X, gen = ?Gen, name = ?Name]
}

% Jean et Marie. It is feminine if both halves are, and takes the lower person: Marie et moi dormons.
class nounCoordinator
declare ?X ?Y ?Z ?Rel ?Left ?Right ?Gen ?Pers ?Ante
{
  <syn>{
    node (nadj) [cat = np, ref = [idx = ?X, sort = entity, pers = ?Pers, num = pl, gen = ?Gen],
                 case = @{nom, acc, dat, obl, gen, tonic}, ante = ?Ante, wh = -] {
      node (subst) [cat = np, ref = ?Left, case = tonic, ante = ?Ante, wh = -]
      node (anchor) [cat = conj]
      node (subst) [cat = np, ref = ?Right, case = tonic, ante = ?Ante, wh = -]
    }
  } ;
  ?Left = [idx = ?Y] ; ?Right = [idx = ?Z] ;
  { ?Gen = m ; { ?Left = [gen = m] | ?Left = [gen = f] ; ?Right = [gen = m] }
  | ?Gen = f ; ?Left = [gen = f] ; ?Right = [gen = f]
  } ;
  { ?Left = [pers = 3] ; ?Right = [pers = ?Pers]
  | ?Left = [pers = ?Pers] ; ?Right = [pers = 3] ; ?Pers = @{1, 2}
  | ?Pers = 1 ; { ?Left = [pers = 2] ; ?Right = [pers = 1] | ?Left = [pers = 1] ; ?Right = [pers = 2] }
  } ;
  <sem>{ ?Rel(?X, ?Y, ?Z) } *= [rel = ?Rel]
}

%% Determiners. Each also expresses the noun's number. Their forms say where they may stand.

class Determiner
import ThirdPerson[]
export ?Det
declare ?Det
{ <syn>{ node ?Det [cat = det, ref = ?Referent, num = ?Num, gen = ?Gen] } }

class SpokenDeterminer
import Determiner[]
declare ?Wh
{ <syn>{ node ?Det (anchor) [case = FullPhrase, wh = ?Wh] } *= [wh = ?Wh] }

% le, un, ce, chaque, quel
class determiner
import SpokenDeterminer[]
declare ?Rel
{ <sem>{ ?Rel(?X) } *= [rel = ?Rel] ; Number[?X, ?Num] }

% plusieurs, quelques: plural whether or not the input says so.
class pluralDeterminer
import SpokenDeterminer[]
declare ?Rel
{ <sem>{ ?Rel(?X) ; {| plural(?X) |} } *= [rel = ?Rel] ; ?Num = pl }

% trois chats, les trois chats
class numeral
import Determiner[]
declare ?Count ?Numeral
{
  <syn>{
    node ?Det (nadj) [case = FullPhrase, wh = -] ;
    node ?Numeral (anchor) [cat = det, num = ?Num, gen = ?Gen] ; ?Det -R> ?Numeral
  } ;
  <sem>{ cardinal(?X, ?Count) } *= [count = ?Count] ;
  {| ?Num = pl ; <sem>{ plural(?X) } |} ;
  {| ?Num = pl ; { <sem>{ indef(?X) } | <sem>{ def(?X) } ; <syn>{ node ?Det { node (word) [lex = "les"] } } } |}
}

% The article that French needs, though the input has none: le chat de Jean for poss, and le petit Jean.
class impliedArticle
import SpokenDeterminer[]
{ Number[?X, ?Num] ; <syn>{ node ?Det [owned = +] | node ?Det [kind = name, preceded = +] } }

% What French says where the input has no determiner, or an indefinite one that does not count: de l'eau, des chats.
class Uncounted
import Determiner[]
{
  <syn>{ node ?Det [wh = -] } ;
  { ?Num = pl ; <sem>{ plural(?X) ; {| indef(?X) |} }
  | ?Num = sg ; <syn>{ node ?Det [kind = @{mass, either}] }
  | ?Num = sg ; <syn>{ node ?Det [kind = mass] } ; <sem>{ indef(?X) }
  }
}

class partitive
import Uncounted[]
{ <syn>{ node ?Det (anchor) [case = @{nom, echoed, acc, dat, obl, tonic}, neg = -] } }

% il parle de chats
class AfterDe
import Uncounted[]
{ <syn>{ node ?Det (nadj) [case = gen] { node (nadj) [cat = empty] } } }

% en voiture
class AfterEn
import Determiner[]
{
  <syn>{ node ?Det (nadj) [case = naked, wh = -] { node (nadj) [cat = empty] } } ;
  Number[?X, ?Num] ; {| <sem>{ indef(?X) } |}
}

% il ne mange pas de pommes
class UnderNegation
import Determiner[]
{
  <syn>{ node ?Det (nadj) [case = acc, neg = +, wh = -] { node (word) [lex = "de"] } } ;
  Number[?X, ?Num] ; { <sem>{ indef(?X) } | ?Num = pl | ?Num = sg ; <syn>{ node ?Det [kind = @{mass, either}] } }
}

% mon chat: its owner is a pronoun of the input, or the antecedent.
class possessive
import SpokenDeterminer[]
declare ?Owner ?Y ?OwnerPers ?OwnerNum
{
  ?Owner = [idx = ?Y, sort = entity, pers = ?OwnerPers, num = ?OwnerNum] ;
  <syn>{ node ?Det [ownerpers = ?OwnerPers, ownernum = ?OwnerNum] } ;
  <sem>{ poss(?X, ?Y) ; {| def(?X) |} | def(?X) ; de(?X, ?Y) } ; Number[?X, ?Num] ;
  { Person[?Owner] | <syn>{ node ?Det [ante = ?Owner] } }
}

value noun
value bareNoun
value name
value determinedName
value nounCoordinator
value partitive
value UnderNegation
value determiner
value pluralDeterminer
value numeral
value possessive
value impliedArticle
value AfterDe
value AfterEn
