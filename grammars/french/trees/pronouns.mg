% Pronouns. All personal pronouns are forms of one lemma, so their trees only say which features they need.

% Who a pronoun of the input is.
class Person[Referent]
declare ?X ?Pers ?Num ?Gen
{
  ?Referent = [idx = ?X, sort = entity, pers = ?Pers, num = ?Num, gen = ?Gen] ;
  { ?Pers = 1 ; <sem>{ speaker(?X) } ; Number[?X, ?Num] ; Gender[?X, ?Gen]
  | ?Pers = 2 ; <sem>{ hearer(?X) } ; Number[?X, ?Num] ; Gender[?X, ?Gen]
  | ?Pers = 3 ; <sem>{ he(?X) } ; ?Num = sg ; ?Gen = m
  | ?Pers = 3 ; <sem>{ she(?X) } ; ?Num = sg ; ?Gen = f
  | ?Pers = 3 ; <sem>{ they(?X) } ; ?Num = pl ; Gender[?X, ?Gen]
  }
}

class Gender[X, Gen]
{ ?Gen = m | ?Gen = f ; <sem>{ feminine(?X) } }

class Agreeing
export ?Word ?Referent
declare ?Word ?Referent ?Pers ?Num ?Gen
{
  ?Referent = [pers = ?Pers, num = ?Num, gen = ?Gen] ;
  <syn>{ node ?Word (anchor) [ref = ?Referent, pers = ?Pers, num = ?Num, gen = ?Gen] }
}

% je, moi; the il of il pleut
class pronoun
import Agreeing[]
{
  <syn>{ node ?Word [cat = np, wh = -, pronoun = +, relative = none] } ;
  { Person[?Referent] ; <syn>{ node ?Word [case = @{nom, obl, gen, tonic}] }
  | ?Referent = [sort = dummy, pers = 3, num = sg, gen = m] ; <syn>{ node ?Word [case = nom] }
  }
}

% me, le, lui, y, en; se and -il, which only agree with the subject
class clitic
import Agreeing[]
{
  <syn>{ node ?Word [cat = cl] } ;
  { Person[?Referent] ; <syn>{ node ?Word [case = @{acc, dat, obl, gen}] }
  | <syn>{ node ?Word [case = @{refl, inverted}] }
  }
}

% What is mentioned again: Jean dit qu'il dort, Jean dit que Marie l'aime. The vocabulary has its entries.
class anaphor
import Agreeing[]
declare ?X
{
  ?Referent = [idx = ?X, sort = entity] *= [idx = ?X] ;
  <syn>{
    node ?Word [cat = np, case = bound, wh = -, relative = none]
  | node ?Word [cat = cl, case = @{acc, dat}, ante = ?Referent]
  }
}

% La robe que Marie a achetée LUI plaît. No clause above has the antecedent, so the vocabulary gives its agreement.
class resumption
import Agreeing[]
declare ?X ?Pers ?Num ?Gen
{
  ?Referent = [idx = ?X, sort = entity, pers = ?Pers, num = ?Num, gen = ?Gen] ;
  <syn>{ node ?Word [cat = cl, case = @{acc, dat}] } *= [idx = ?X, xpers = ?Pers, xnum = ?Num, gen = ?Gen]
}

% A subject that is not spoken in its place.
class SilentSubject
declare ?Referent ?Case
{
  <syn>{ node (nadj) [cat = np, ref = ?Referent, case = ?Case, wh = -] { node (nadj) [cat = empty] } } ;
  { ?Case = silent
  | ?Case = @{inverted, addressed} ; Person[?Referent]
  | ?Case = inverted ; ?Referent = [sort = dummy]
  }
}

% cela, quelqu'un, qui, quoi
class invariablePronoun
import ThirdPerson[]
declare ?Rel ?Wh
{
  ?Referent = MasculineSingular ;
  <syn>{ node (anchor) [cat = np, ref = ?Referent, case = FullPhrase, wh = ?Wh, relative = none] } ;
  <sem>{ ?Rel(?X) } *= [rel = ?Rel, wh = ?Wh]
}

class relativePronoun
import Agreeing[]
{ <syn>{ node ?Word [cat = rel] } }

value pronoun
value clitic
value anaphor
value resumption
value SilentSubject
value invariablePronoun
value relativePronoun
