% The verb phrase and the arguments that it can have. verbs.mg puts them together.

% Each part has a rank, so a frame only lists its arguments and they fall into order.
type RANK = [1..8]
property rank : RANK
use rank with () dims (syn)

% A verb phrase with a gap has it in exactly one argument, its host.
property gapped : bool
property host : bool
use requires with (gapped = +, host = +) dims (syn)
use unicity with (host = +) dims (syn)

% X, Y and Z are the referents of the predicate's arguments after its event, and E2 is Y as an event.
class Verb
export ?VP ?X ?Y ?Z ?E2
declare ?VP ?V ?E ?X ?Y ?Z ?E2 ?IndexX ?IndexZ
{
  <syn>{ node ?VP [cat = vp, idx = ?E, head = verb] { node ?V (anchor, rank = 1) [cat = v, idx = ?E] } };
  ?X = [idx = ?IndexX, sort = entity];
  ?Y = [idx = ?E2, sort = entity];
  ?Z = [idx = ?IndexZ, sort = entity];
  <iface>{ [e = ?E, x = ?IndexX, y = ?E2, z = ?IndexZ] };
  { Inflected[?VP, ?V] | Participle[?VP, ?V] };
  { Whole[?VP] | Gapped[?VP] }
}

class Inflected[VP, V]
declare ?Form ?Agr ?Tag ?Stative
{
  ?Form = @{fin, base, ing, en};
  <syn>{
    node ?VP [form = ?Form, subj = [agr = ?Agr], tag = ?Tag, negative = -, stative = ?Stative];
    node ?V [agr = ?Agr, tag = ?Tag, top = [form = ?Form]]
  } *= [voice = active, stative = ?Stative]
}

class Participle[VP, V]
{ <syn>{ node ?VP [form = passive]; node ?V [form = en] } *= [voice = passive] }

class Whole[VP]
{ <syn>{ node ?VP [gap = noGap] } }

% The lexicon may know that nothing is extracted, or what is.
class Gapped[VP]
declare ?Index
{ <syn>{ node ?VP (gapped = +) [gap = someGap, gap = [ref = [idx = ?Index]]] } *= [gapped = +, extracted = ?Index] }

% ---- Subjects: the clause says them, and the verb phrase only tells it which ------------------

class Active[VP, Subject]
{ <syn>{ node ?VP [subj = ?Subject] } *= [voice = active] }

% The agent is "by" and a noun phrase, or nothing if the lexicon lets it go unsaid.
% A clause that follows it cannot do without its "that".
class Passive[VP, Subject, Agent]
declare ?By ?Kind
{
  <syn>{
    node ?VP [subj = ?Subject];
    node ?By (subst) [cat = pp, case = by, ref = ?Agent, kind = ?Kind, wh = none, binder = ?Subject,
                      within = ?VP.idx]
  } *= [voice = passive, agent = ?Kind, mode = @{that, question, if, subjunctive}];
  Argument[?VP, ?By, 7]
}

class UnsaidAgent
{ <syn>{ node (nadj) [cat = pp, case = by, kind = none, wh = none, gap = noGap] } }

% ---- Complements ------------------------------------------------------------------------------

% One that nothing can be extracted from.
class Island[VP, Node, Rank]
{ <syn>{ node ?Node (rank = ?Rank) [gap = noGap]; ?VP -> ?Node } }

class Host[VP, Node, Rank]
declare ?Gap
{ ?Gap = someGap; <syn>{ node ?VP [gap = ?Gap]; node ?Node (rank = ?Rank, host = +) [gap = ?Gap]; ?VP -> ?Node } }

class Argument[VP, Node, Rank]
{ Island[?VP, ?Node, ?Rank] | Host[?VP, ?Node, ?Rank] }

class Accusative[VP, Node, Ref]
declare ?Subject
{
  <syn>{
    node ?VP [subj = ?Subject];
    node ?Node (subst) [cat = np, ref = ?Ref, case = acc, wh = none, binder = ?Subject, within = ?VP.idx]
  }
}

% gives HER a book
class Recipient[VP, Ref]
declare ?NP
{ Accusative[?VP, ?NP, ?Ref]; Argument[?VP, ?NP, 3] }

% likes HER
class Object[VP, Ref]
declare ?NP
{ Accusative[?VP, ?NP, ?Ref]; Argument[?VP, ?NP, 4] }

% gives her A BOOK, but not: gives her it
class SecondObject[VP, Ref]
declare ?NP
{
  Accusative[?VP, ?NP, ?Ref];
  Argument[?VP, ?NP, 4];
  <syn>{ node ?NP [kind = @{indefinite, proper, common, and, or, nor, none}] }
}

% depends ON HER
class Oblique[VP, Ref]
declare ?PP ?Preposition ?Subject
{
  <syn>{
    node ?VP [subj = ?Subject];
    node ?PP (subst) [cat = pp, ref = ?Ref, case = ?Preposition, kind = common, wh = none, binder = ?Subject,
                      within = ?VP.idx]
  } *= [preposition = ?Preposition];
  Argument[?VP, ?PP, 6]
}

% is depended ON
class StrandedPreposition[VP]
declare ?P ?Preposition
{ <syn>{ ?VP -> ?P; node ?P (flex, rank = 6) [lex = ?Preposition] } *= [preposition = ?Preposition] }

% calls her UP
class Particle[VP]
declare ?P ?Particle
{ <syn>{ ?VP -> ?P; node ?P (flex, rank = 5) [lex = ?Particle] } *= [particle = ?Particle] }

% calls UP THE DOCTOR, but not: calls up her
class ParticleThenObject[VP, Ref]
declare ?P ?Particle ?NP
{
  <syn>{ ?VP -> ?P; node ?P (flex, rank = 2) [lex = ?Particle]; node ?NP [kind = weighty] } *= [particle = ?Particle];
  Accusative[?VP, ?NP, ?Ref];
  Island[?VP, ?NP, 4]
}

% becomes OLD, puts it IN THE GARDEN: the lexicon gives the category
class Property[VP, Ref]
declare ?Phrase ?Cat ?Index
{
  ?Ref = [idx = ?Index];
  <syn>{ node ?Phrase (subst) [cat = ?Cat, ref = [idx = ?Index], case = mod, wh = none] } *= [property = ?Cat];
  Argument[?VP, ?Phrase, 6]
}

% knows THAT SHE SLEEPS, wonders WHO SLEEPS: the lexicon gives the mode
class Clausal[VP, Event]
declare ?CP ?Mode
{ <syn>{ node ?CP (subst) [cat = cp, idx = ?Event, mode = ?Mode] } *= [mode = ?Mode]; Argument[?VP, ?CP, 8] }

% tries TO SLEEP, keeps SLEEPING
class Verbal[VP, Event, Subject, Form]
declare ?Lower
{
  <syn>{ node ?Lower (subst) [cat = vp, idx = ?Event, subj = ?Subject, form = ?Form] };
  Argument[?VP, ?Lower, 8]
}

value UnsaidAgent
