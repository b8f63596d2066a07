% A family for each frame. Its example shows the order of the predicate's arguments.

% rain(e): it rains
class Weather
import Verb[]
{ Active[?VP, dummyIt] }

% sleep(e x)
class Intransitive
import Verb[]
{ Active[?VP, ?X] }

% like(e x y): x likes y, y is liked by x
class Transitive
import Verb[]
{
    { Active[?VP, ?X]; Object[?VP, ?Y] }
  | Passive[?VP, ?Y, ?X]
}

% depend(e x y): x depends on y, y is depended on by x
class Prepositional
import Verb[]
{
    { Active[?VP, ?X]; Oblique[?VP, ?Y] }
  | { Passive[?VP, ?Y, ?X]; StrandedPreposition[?VP] }
}

% give(e x y z): x gives y to z, y is given to z by x
class TransitivePrepositional
import Verb[]
{
  { { Active[?VP, ?X]; Object[?VP, ?Y] } | Passive[?VP, ?Y, ?X] };
  Oblique[?VP, ?Z]
}

% give(e x y z): x gives z y, z is given y by x
class DativeShift
import Verb[]
{
  { { Active[?VP, ?X]; Recipient[?VP, ?Z] } | Passive[?VP, ?Z, ?X] };
  SecondObject[?VP, ?Y]
}

% become(e x y): x becomes y, where y is a property
class Linking
import Verb[]
{ Active[?VP, ?X]; Property[?VP, ?Y] }

% wipe(e x y z): x wipes y clean; put(e x y z): x puts y in the garden
class Resultative
import Verb[]
{
  { { Active[?VP, ?X]; Object[?VP, ?Y] } | Passive[?VP, ?Y, ?X] };
  Property[?VP, ?Z]
}

% ---- With a particle --------------------------------------------------------------------------

% give_up(e x)
class IntransitiveParticle
import Intransitive[]
{ Particle[?VP] }

% call_up(e x y): x calls y up, x calls up y
class TransitiveParticle
import Verb[]
{
    { Active[?VP, ?X]; Object[?VP, ?Y]; Particle[?VP] }
  | { Active[?VP, ?X]; ParticleThenObject[?VP, ?Y] }
  | { Passive[?VP, ?Y, ?X]; Particle[?VP] }
}

% look_up_to(e x y)
class PrepositionalParticle
import Prepositional[]
{ Particle[?VP] }

% ---- With a clause ----------------------------------------------------------------------------

% say(e x e2): x says that e2, it is said that e2, that e2 is said
class Sentential
import Verb[]
{
    { { Active[?VP, ?X] | Passive[?VP, dummyIt, ?X] }; Clausal[?VP, ?E2] }
  | { Passive[?VP, [idx = ?E2, sort = clause], ?X]; ClauseAsSubject[] *= [mode = @{that, question}] }
  | { Passive[?VP, [idx = ?E2, sort = demand], ?X]; ClauseAsSubject[] *= [mode = subjunctive] }
}

class ClauseAsSubject
{ <iface>{ [clauseAsSubject = +] } }

% tell(e x e2 z): x tells z that e2, z is told that e2
class TransitiveSentential
import Verb[]
{
  { { Active[?VP, ?X]; Object[?VP, ?Z] } | Passive[?VP, ?Z, ?X] };
  Clausal[?VP, ?E2]
}

% explain(e x e2 z): x explains to z that e2, it is explained to z that e2, z is explained to that e2
class PrepositionalSentential
import Verb[]
{
  {
      { { Active[?VP, ?X] | Passive[?VP, dummyIt, ?X] }; Oblique[?VP, ?Z] }
    | { Passive[?VP, ?Z, ?X]; StrandedPreposition[?VP] }
  };
  Clausal[?VP, ?E2]
}

% bet(e x e2 z w): x bets z w that e2
class Wager
import Verb[]
declare ?W
{
  { { Active[?VP, ?X]; Recipient[?VP, ?Z] } | Passive[?VP, ?Z, ?X] };
  SecondObject[?VP, [idx = ?W, sort = entity]] *= [w = ?W];
  Clausal[?VP, ?E2];
  Whole[?VP]
}

% seem(e e2): it seems that e2
class ImpersonalSentential
import Verb[]
{ Active[?VP, dummyIt]; Clausal[?VP, ?E2] }

% bother(e e2 z): it bothers z that e2, that e2 bothers z
class SententialSubject
import Verb[]
{
  Object[?VP, ?Z];
  {
      { Active[?VP, dummyIt]; Clausal[?VP, ?E2] }
    | { Active[?VP, [idx = ?E2, sort = clause]]; ClauseAsSubject[] }
  }
}

% ---- Control: an argument of the verb is also the subject of e2 -------------------------------

class Controlled[VP, Event, Subject]
declare ?Form
{ Verbal[?VP, ?Event, ?Subject, ?Form] *= [complement = ?Form] }

% try(e x e2): x tries to e2
class SubjectControl
import Verb[]
{ Active[?VP, ?X]; Controlled[?VP, ?E2, ?X] }

% promise(e x e2 z): x promises z to e2. It has no passive.
class TransitiveSubjectControl
import SubjectControl[]
{ Object[?VP, ?Z] }

% arrange(e x e2 z): x arranges with z to e2
class PrepositionalSubjectControl
import SubjectControl[]
{ Oblique[?VP, ?Z] }

% urge(e x e2 z): x urges z to e2, z is urged to e2
class ObjectControl
import Verb[]
{
  { { Active[?VP, ?X]; Object[?VP, ?Z] } | Passive[?VP, ?Z, ?X] };
  Controlled[?VP, ?E2, ?Z]
}

% appeal(e x e2 z): x appeals to z to e2, z is appealed to to e2
class PrepositionalControl
import Verb[]
{
  { { Active[?VP, ?X]; Oblique[?VP, ?Z] } | { Passive[?VP, ?Z, ?X]; StrandedPreposition[?VP] } };
  Controlled[?VP, ?E2, ?Z]
}

% take(e x e2 z): it takes x z to e2
class Duration
import Verb[]
{ Active[?VP, dummyIt]; Recipient[?VP, ?X]; Object[?VP, ?Z]; Controlled[?VP, ?E2, ?X]; Whole[?VP] }

% ---- Raising: the subject of e2 stands with the verb, and is no argument of it ----------------

% seem(e e2): she seems to sleep, there seems to be a cat
class Raising
import Verb[]
declare ?Raised
{ Active[?VP, ?Raised]; Controlled[?VP, ?E2, ?Raised] }

% strike(e e2 z): she strikes z as old
class TransitiveRaising
import Raising[]
{ Object[?VP, ?Z] }

% believe(e x e2): x believes her to sleep, she is believed to sleep
class RaisingToObject
import Verb[]
declare ?Raised
{
  {
      { Active[?VP, ?X]; Object[?VP, ?Raised]; ?Raised = [sort = @{male, female, person, thing, time, it, there}] }
    | Passive[?VP, ?Raised, ?X]
  };
  Controlled[?VP, ?E2, ?Raised]
}

% ---- Verbs among nouns ------------------------------------------------------------------------

class AttributiveParticiple[Form]
import NounModifier[@{noun, adjective}, adjective]
export ?E
declare ?E ?V
{ <syn>{ ?Root -> ?V; node ?V (anchor) [cat = v, form = ?Form]; ?V >> ?Foot } *= [e = ?E] }

% bark(e x) progressive(e): the barking dog
class PresentParticiple
import AttributiveParticiple[ing]
{ <sem>{ progressive(?E) } *= [x = ?X, stative = -] }

% chase(e x y): the chased dog
class PastParticiple
import AttributiveParticiple[en]
{ <iface>{ [y = ?X, agent = none] } }

% chase(e x y) nominal(e): the chasing of cats
class Nominalisation
declare ?N ?Of ?NP ?E ?X ?Y
{
  <syn>{
    node ?N [cat = n, ref = [idx = ?E, agr = sg3, sort = thing], bot = [num = sg, layer = phrase]] {
      node (anchor) [cat = v, form = ing] node ?Of node ?NP
    }
  } *= [e = ?E, x = ?X, y = ?Y, agent = none];
  Word[?Of, "of"];
  PlainNounPhrase[?NP, ?Y];
  <sem>{ nominal(?E) }
}

value Weather value Intransitive value Transitive value Prepositional
value TransitivePrepositional value DativeShift value Linking value Resultative
value IntransitiveParticle value TransitiveParticle value PrepositionalParticle
value Sentential value TransitiveSentential value PrepositionalSentential value Wager
value ImpersonalSentential value SententialSubject
value SubjectControl value TransitiveSubjectControl value PrepositionalSubjectControl
value ObjectControl value PrepositionalControl value Duration
value Raising value TransitiveRaising value RaisingToObject
value PresentParticiple value PastParticiple value Nominalisation
