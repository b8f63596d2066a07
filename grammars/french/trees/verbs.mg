% Conjugation. A verb has a node for each thing that may follow it, which fixes their order:
%
%   vn     ne le lui a-t-il pas souvent donné     ne, and the clitics
%   vc               a-t-il pas souvent donné     an auxiliary
%   va               a-t-il pas souvent           adverbs
%   vneg             a-t-il pas                   pas, jamais, plus
%   vinv             a-t-il                       an inverted subject
%   v                a                            a simple tense
%
% Every clause asks for the present. A tense adjoins, and asks the verb below it for another form.

class VerbGroup[E, Form, Case, Neg, Subject]
export ?Group ?Verb
declare ?Group ?Verb ?Pers ?Num
{
  ?Subject = [pers = ?Pers, num = ?Num] ;
  <syn>{
    node ?Group [cat = va, idx = ?E, form = ?Form] {
      node [cat = vneg, idx = ?E, form = ?Form, top = [neg = ?Neg], bot = [neg = -]] {
        node [cat = vinv, idx = ?E, subj = ?Subject, top = [case = ?Case], bot = [case = Upright]] {
          node ?Verb (anchor) [cat = v, idx = ?E, pers = ?Pers, num = ?Num, top = [form = ?Form]]
        }
      }
    }
  }
}

% A verb that may take an auxiliary. Its participle agrees with `concord`.
class VerbComplex[Complex]
declare ?E ?Form ?Case ?Neg ?Subject ?Aux ?Num ?Gen ?G
{
  ?G = VerbGroup[?E, ?Form, ?Case, ?Neg, ?Subject] ;
  <syn>{
    node ?Complex [cat = vc, idx = ?E, subj = ?Subject, aux = ?Aux, concord = [num = ?Num, gen = ?Gen],
                   bot = [form = ?Form, case = ?Case, neg = ?Neg]] ;
    ?Complex -> ?G.Group ;
    node ?G.Verb [simple = +, ppnum = ?Num, ppgen = ?Gen]
  }
}

% The être of passives and predicates.
class copula
declare ?Complex
{ VerbComplex[?Complex] }

% dormira, dormirait, dormait
class SimpleTense
declare ?E ?Form
{
  <syn>{
    node (nadj) [cat = v, idx = ?E, form = present] { node (foot) [cat = v, idx = ?E, form = ?Form, simple = +] }
  } ;
  { ?Form = future ; <sem>{ future(?E) }
  | ?Form = conditional ; <sem>{ conditional(?E) }
  | ?Form = imperfect ; <sem>{ past(?E) ; progressive(?E) }
  }
}

% a dormi, avait dormi, aura dormi, aurait dormi
class auxiliary
declare ?E ?Asked ?Spoken ?Case ?Neg ?Subject ?Aux ?Root ?Foot ?G
{
  ?G = VerbGroup[?E, ?Spoken, ?Case, ?Neg, ?Subject] ;
  <syn>{
    node ?Root (nadj) [cat = vc, idx = ?E, form = ?Asked, case = ?Case, neg = ?Neg] ;
    node ?Foot (foot) [cat = vc, idx = ?E, form = participle, case = nom, neg = -, subj = ?Subject, aux = ?Aux] ;
    ?Root -> ?G.Group ; ?Root -> ?Foot ; ?G.Group >> ?Foot ;
    node ?G.Verb [simple = -]
  } *= [aux = ?Aux] ;
  { ?Asked = ?Spoken ; ?Spoken = @{present, subjunctive, infinitive} ;
    { <sem>{ past(?E) } ; ?Aux = @{avoir, être} | <sem>{ perfect(?E) } }
  | ?Asked = present ; <sem>{ perfect(?E) } ;
    { ?Spoken = imperfect ; <sem>{ past(?E) }
    | ?Spoken = future ; <sem>{ future(?E) }
    | ?Spoken = conditional ; <sem>{ conditional(?E) }
    }
  }
}

% A negative clause needs both halves: ne before the clitics, and pas after the finite verb.
class Ne
{
  <syn>{
    node (nadj) [cat = vn, neg = -, denied = +] {
      node (word) [lex = "ne"] node (foot) [cat = vn, neg = +, form = Finite]
    }
  }
}

% ne dort pas; ne pas dormir
class negation
declare ?E ?Rel
{
  <syn>{
    node (nadj) [cat = vneg, idx = ?E, neg = +] {
      node (foot) [cat = vneg, idx = ?E, neg = -] node (anchor) [cat = adv]
    }
  | node (nadj) [cat = vn, idx = ?E, neg = -, denied = +] {
      node (word) [lex = "ne"] node (anchor) [cat = adv]
      node (foot) [cat = vn, idx = ?E, neg = -, form = infinitive]
    }
  } ;
  <sem>{ ?Rel(?E) } *= [rel = ?Rel]
}

% dort-il; Jean dort-il
class Inversion
declare ?E ?Subject
{
  <syn>{
    node (nadj) [cat = vinv, idx = ?E, case = @{inverted, echoed}] {
      node (foot) [cat = vinv, idx = ?E, subj = ?Subject]
      node (subst) [cat = cl, case = inverted, ref = ?Subject]
    }
  } ;
  <sem>{ question(?E) }
}

value copula
value auxiliary
value negation
value SimpleTense
value Ne
value Inversion
