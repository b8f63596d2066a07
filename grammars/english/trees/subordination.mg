% Subordinate clauses: because(e e2).

class Subordinated[Node, Event]
declare ?S ?E2
{
  <syn>{ node ?Node (nadj) [cat = cp] { node (anchor) [cat = conj] node ?S } } *= [x = ?Event, y = ?E2];
  ClauseSite[?S, ?E2, fin, plain, noGap]
}

% she sleeps BECAUSE IT RAINS
class SubordinateLast
declare ?CP ?E ?Form ?Order ?Subject
{
  ?Form = @{fin, imperative};
  <syn>{
    node [cat = clause, idx = ?E, form = ?Form, order = ?Order, subj = ?Subject] {
      node (foot) [cat = clause, idx = ?E, form = ?Form, order = ?Order, subj = ?Subject] node ?CP
    }
  };
  Subordinated[?CP, ?E]
}

% BECAUSE IT RAINS, she sleeps
class SubordinateFirst
import FrontedWithComma[]
{ Subordinated[?Phrase, ?E] }

class Subordinator
{ SubordinateLast[] | SubordinateFirst[] }

% IF IT RAINS, THEN she sleeps
class Consequence
import Fronted[]
declare ?CP ?Then
{ <syn>{ node ?Root { node ?CP node ?Then node ?Foot } }; Subordinated[?CP, ?E]; Word[?Then, ", then"] }

% she would sleep, HAD IT RAINED
class InvertedCondition
import Fronted[]
declare ?S ?Comma ?E2
{
  ClauseSite[?S, ?E2, fin, inverted, noGap];
  Word[?Comma, ","];
  <syn>{
    node ?S [tag = @{"had", "should", "were"}, negative = -];
    { node ?Root { node ?S node ?Comma node ?Foot } | node ?Root { node ?Foot node ?Comma node ?S } }
  };
  <sem>{ supposing(?E, ?E2) }
}

% A phrase whose subject is that of the clause: AFTER EATING, TO SEE HER
class Understood[Node, Event, Subject]
declare ?VP ?E2 ?Form
{
  <syn>{ node ?Node (nadj) [cat = cp] { node (anchor) [cat = conj] node ?VP } }
    *= [x = ?Event, y = ?E2, complement = ?Form];
  VerbPhraseSite[?VP, ?E2, ?Form, ?Subject, noGap]
}

class UnderstoodLast
import AfterVerb[]
{ Understood[?Phrase, ?E, ?Subject] *= [form = ?Form] }

class UnderstoodFirst
import FrontedWithComma[]
declare ?Subject
{ Understood[?Phrase, ?E, ?Subject]; <syn>{ node ?Foot [subj = ?Subject, order = plain, form = fin] } }

class NonFiniteSubordinator
{ UnderstoodLast[] | UnderstoodFirst[] }

% arrives BARKING; HAVING EATEN, she sleeps
class ParticipleLast
import AfterVerb[]
declare ?E2
{ VerbPhraseSite[?Phrase, ?E2, ing, ?Subject, noGap]; <syn>{ node ?Foot [head = verb] }; <sem>{ meanwhile(?E, ?E2) } }

class ParticipleFirst
import FrontedWithComma[]
declare ?E2 ?Subject
{
  VerbPhraseSite[?Phrase, ?E2, @{ing, passive, pred}, ?Subject, noGap];
  <syn>{ node ?Phrase [says = @{ap, np}]; node ?Foot [subj = ?Subject, order = plain, form = fin] };
  <sem>{ meanwhile(?E, ?E2) }
}

% HER WORK DONE, she sleeps
class Absolute
import FrontedWithComma[]
declare ?NP ?VP ?E2 ?Subject
{
  <syn>{ node ?Phrase (nadj) [cat = cp] { node ?NP [kind = common] node ?VP } };
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap];
  VerbPhraseSite[?VP, ?E2, @{ing, passive}, ?Subject, noGap];
  <sem>{ meanwhile(?E, ?E2) }
}

value Subordinator value Consequence value InvertedCondition value NonFiniteSubordinator value ParticipleLast
value ParticipleFirst value Absolute
