% Whole sentences. Each is anchored by its final stop.

class Utterance
export ?Root ?Body ?Stop ?E
declare ?Root ?Body ?Stop ?E
{
  <syn>{
    node ?Root (nadj) [cat = s, idx = ?E] { node ?Body ,,,+ node ?Stop (anchor) [cat = stop] }
  } *= [e = ?E]
}

class MainClause[Node, Event, Form, Order]
{ <syn>{ node ?Node (subst) [cat = clause, idx = ?Event, form = ?Form, order = ?Order, gap = noGap, main = +] } }

% She sleeps.
class Statement
import Utterance[]
{ MainClause[?Body, ?E, fin, plain] }

% Does she sleep? Who sleeps? Who does she like?
class Question
import Utterance[]
{
    MainClause[?Body, ?E, fin, inverted]
  | <syn>{ node ?Body (subst) [cat = front, idx = ?E, wh = question, form = fin, order = @{inverted, subjectless}] }
}

% She sleeps, doesn't she? The tag repeats the auxiliary and the subject, and turns the polarity round.
class TagQuestion
import Statement[]
declare ?Comma ?Verb ?Not ?Pronoun ?Subject ?Tag
{
  <syn>{
    node ?Root {
      node ?Body [subj = ?Subject, tag = ?Tag] node ?Comma node ?Verb (subst) [cat = tag, tag = ?Tag]
      ,,,+ node ?Pronoun (subst) [cat = tag, tag = pronoun, ref = ?Subject] node ?Stop
    }
  };
  Word[?Comma, ","];
  {
      <syn>{ node ?Body [negative = +] }
    | { <syn>{ node ?Body [negative = -]; ?Root -> ?Not; ?Verb >> ?Not }; Word[?Not, "n't"] }
  }
}

class TagWord
declare ?Tag ?Agr ?Sort
{
  <syn>{
    node (nadj) [cat = tag, tag = ?Tag, ref = [agr = ?Agr, sort = ?Sort]] {
      node (anchor) [cat = pron, tag = ?Tag, agr = ?Agr, sort = ?Sort]
    }
  }
}

% Sleep!
class Command
import Utterance[]
{ MainClause[?Body, ?E, imperative, plain] }

% sleep, do not sleep
class Imperative
import ClauseRoot[imperative, plain]
declare ?VP ?DoNot ?X ?Agr
{
  ?Gap = noGap;
  <syn>{ node ?S { node ?VP [head = @{verb, be}] } };
  VerbPhraseSite[?VP, ?E, base, [idx = ?X, agr = ?Agr, sort = human], noGap];
  <sem>{ imperative(?E); hearer(?X) };
  { ?Agr = sg2 | { ?Agr = pl2; <sem>{ plural(?X) } } };
  {| Word[?DoNot, "do not"]; <syn>{ ?S -> ?DoNot; ?DoNot >> ?VP }; <sem>{ not(?E) } |}
}

% everyone sleep, don't you sleep
class ImperativeWithSubject
import ClauseRoot[imperative, plain]
declare ?NP ?VP ?Dont ?Subject
{
  ?Gap = noGap;
  <syn>{ node ?S { node ?NP node ?VP [head = @{verb, be}] } };
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap];
  VerbPhraseSite[?VP, ?E, base, ?Subject, noGap];
  <sem>{ imperative(?E); emphatic(?E) };
  {
      { ?Subject = [sort = human]; <syn>{ node ?NP [kind = indefinite] } }
    | { ?Subject = [agr = @{sg2, pl2}]; Word[?Dont, "do n't"]; <syn>{ ?S -> ?Dont; ?Dont >> ?NP }; <sem>{ not(?E) } }
  }
}

% ---- Emphasis ---------------------------------------------------------------------------------

class Emphasised[Node, Gap, Index]
{
  ?Gap = [ref = [idx = ?Index]];
  <syn>{ node ?Node (subst) [wh = none, binder = nobody, gap = noGap] }
}

% MUSIC, she likes
class Topicalisation
import ClauseRoot[fin, plain]
declare ?Phrase ?Comma ?Rest ?Missing ?X
{
  ?Gap = noGap;
  <syn>{ node ?S (nadj) [main = +, tag = none] { node ?Phrase node ?Comma node ?Rest } };
  Emphasised[?Phrase, ?Missing, ?X];
  { Filler[?Phrase, ?Missing, np] | PiedPiping[?Phrase, ?Missing] | Filler[?Phrase, ?Missing, ap] };
  Word[?Comma, ","];
  ClauseSite[?Rest, ?E, fin, plain, ?Missing];
  <sem>{ topic(?X) }
}

% It is MUSIC that she likes. The cleft is an event, cleft(e x e2), with a tense of its own.
class Cleft
import PredicateRoot[afterBe]
declare ?Phrase ?Word ?Rest ?Missing ?X ?E2
{
  ?Subject = dummyIt;
  ?Gap = noGap;
  <syn>{ node ?Root { node ?Phrase node ?Word node ?Rest } };
  Emphasised[?Phrase, ?Missing, ?X];
  ClauseSite[?Rest, ?E2, fin, @{plain, subjectless}, ?Missing];
  <sem>{ cleft(?E, ?X, ?E2) };
  {
      { Filler[?Phrase, ?Missing, np]; Word[?Word, "who"]; ?Missing = [ref = [sort = human]] }
    | { Filler[?Phrase, ?Missing, np]; Word[?Word, "that"] }
    | { PiedPiping[?Phrase, ?Missing]; Word[?Word, "that"] }
  }
}

% It was IN JANUARY that she left: cleft(e e2)
class AdjunctCleft
import PredicateRoot[afterBe]
declare ?Phrase ?Word ?Rest ?E2
{
  ?Subject = dummyIt;
  ?Gap = noGap;
  <syn>{ node ?Root { node ?Phrase node ?Word node ?Rest } };
  PropertySite[?Phrase, pp, ?E2, noGap];
  Word[?Word, "that"];
  ClauseSite[?Rest, ?E2, fin, plain, noGap];
  <sem>{ cleft(?E, ?E2) }
}

% in the garden IS a dog
class Presentation
import ClauseRoot[fin, plain]
declare ?VP ?NP ?Subject ?X ?Agr
{
  ?Gap = noGap;
  ?Subject = [idx = ?X, agr = ?Agr, sort = entity];
  <syn>{
    node ?S [subj = nobody, tag = none] {
      node ?VP [says = pp]
      node (anchor) [cat = v, idx = ?E, agr = ?Agr, top = [form = fin]]
      node ?NP [kind = weighty]
    }
  } *= [x = ?X];
  VerbPhraseSite[?VP, ?E, pred, ?Subject, noGap];
  NounPhraseSite[?NP, ?Subject, nom, nobody, noGap]
}

% NEVER does she sleep, and SO does he
class Inversion
import ClauseRoot[fin, plain]
declare ?Rest ?After
{
  ?Gap = noGap;
  <syn>{ node ?S (nadj) [tag = none, afterNegative = ?After] { node (anchor) [cat = adv] node ?Rest [negative = -] } }
    *= [e = ?E, afterNegative = ?After];
  ClauseSite[?Rest, ?E, fin, inverted, noGap]
}

value Statement value Question value TagQuestion value TagWord value Command value Imperative
value ImperativeWithSubject value Topicalisation value Cleft value AdjunctCleft value Presentation value Inversion
