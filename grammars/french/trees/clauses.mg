% The skeleton of a clause. The other fragments take it as their parameter ?C, and reach into it with a dot.

class Clause[E]
export ?S ?VP ?VN ?Complex ?Event ?Form ?Subject ?Ante ?Gap ?Aux ?Concord ?Denied ?DativeCase
declare ?S ?VP ?VN ?Complex ?Event ?Form ?Subject ?Ante ?Gap ?Aux ?Concord ?Denied ?DativeCase ?NP ?Case ?Neg
{
  ?Event = ?E *= [mood = ?Form] ;
  <syn>{
    node ?S [cat = clause, idx = ?E, form = ?Form, case = ?Case, subj = ?Subject, ante = ?Ante, gap = ?Gap, neg = ?Denied] ;
    node ?NP (subst, rank = 1) [cat = np, ref = ?Subject, case = ?Case, ante = ?Ante, wh = -] ;
    node ?VP (rank = 2) [cat = vp, idx = ?E, subj = ?Subject] ;
    node ?VN (rank = 1) [cat = vn, idx = ?E, form = ?Form,
                         top = [neg = -, denied = ?Denied], bot = [neg = ?Neg, denied = -]] ;
    node ?Complex (rank = 5) [cat = vc, idx = ?E, subj = ?Subject, aux = ?Aux, concord = ?Concord,
                              top = [form = ?Form, case = ?Case, neg = ?Neg]] ;
    ?S -> ?NP ; ?S -> ?VP ; ?VP -> ?VN ; ?VN -> ?Complex
  }
}

class Active[C, Subject]
{ ?C.Subject = ?Subject ; VerbComplex[?C.Complex] *= [agent = spoken] }

% With no object before it, a participle after avoir does not agree.
class Unagreeing[C]
{ ?C.Concord = MasculineSingular }

% A verb with no direct object takes the auxiliary that the lexicon names: a dormi, est venue, s'est endormie.
class Objectless[C]
{
  { <iface>{ [aux = avoir] } ; ?C.Aux = avoir ; Unagreeing[?C] ; ?C.DativeCase = dat
  | <iface>{ [aux = être] } ; ?C.Aux = être ; ?C.Concord = ?C.Subject ; ?C.DativeCase = dat
  | <iface>{ [aux = pronominal] } ; ReflexiveObject[?C]
  }
}

class Copular[C]
{ <syn>{ node ?C.Complex (subst) } ; Unagreeing[?C] }

% être, and a word that agrees with the subject.
class Predicate[C, Phrase]
declare ?Num ?Gen
{
  Copular[?C] ; ?C.Aux = avoir ; ?C.Subject = [num = ?Num, gen = ?Gen] ;
  <syn>{ node ?Phrase (rank = 2) [num = ?Num, gen = ?Gen] ; ?C.VP -> ?Phrase }
}

class Passive[C, Subject]
declare ?Participle ?Num ?Gen
{
  ?C.Subject = ?Subject ; Predicate[?C, ?Participle] ; ?C.DativeCase = dat ;
  <syn>{
    node ?Participle (anchor) [cat = v, form = participle, simple = -, num = ?Num, gen = ?Gen, ppnum = ?Num, ppgen = ?Gen]
  } *= [passive = +]
}

% est en train de dormir. It is a clause of its own, so it keeps the verb's clitics with the verb.
class Progressive
declare ?E ?C ?Rest
{
  ?C = Clause[?E] ; Copular[?C] ; ?C.Aux = progressive ; ?C.Form = @{present, subjunctive, infinitive} ;
  <syn>{
    node ?Rest (nadj, rank = 2) [cat = pp] {
      node (word) [lex = "en"] node (word) [lex = "train"] node (word) [lex = "de"]
      node (subst) [cat = clause, idx = ?E, form = bare, case = silent, subj = ?C.Subject, ante = ?C.Ante, gap = ?C.Gap]
    } ;
    ?C.VP -> ?Rest
  } ;
  <sem>{ progressive(?E) }
}

value Progressive
