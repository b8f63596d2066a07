/** Does the operations of an attempt again, from the leaves up, and reports each one that fails. */
import { type Derivation, partsOf } from '../forest/derivations.ts';
import { showLiteral, showValue } from '../formats/geni/show.ts';
import type { Run } from '../realise/run.ts';
import { treeName } from '../tag/anchoring.ts';
import type { WordForm } from '../tag/lexicon.ts';
import { describeClash, describeEntry, describeMisfit } from '../tag/misfits.ts';
import { showPlace } from '../tag/place.ts';
import type { Atom, Symbols } from '../tag/terms.ts';
import { schemaName } from '../tag/trees.ts';
import { ANYTHING, symbolsOf } from '../tag/values.ts';
import type { Candidate, CandidateWord } from './candidates.ts';
import type { FailedOperation, Fault, Side } from './explanation.ts';
import { type Held, slotPattern, type SlottedNode, slotTree, type Structure } from './slots.ts';
import { entryReference, treeReference } from './stages.ts';

/** A finished tree, as the tree that it attaches to sees it. */
interface Outside {
  readonly root: Structure;
  readonly foot: Structure | undefined;
}

type Operation = readonly [kind: FailedOperation['operation'], description: string];

export function faultsOf(run: Run, derivation: Derivation): Fault[] {
  const replay = new Replay(run);
  const outsides = new Map<Derivation, Outside>();
  for (const part of partsOf(derivation).reverse()) {
    const children = part.children.map((child) => outsides.get(child)!);
    outsides.set(part, replay.build(part, children));
  }
  const root = slotPattern(run.root, { what: 'the root feature' }, run.compiler.symbols);
  replay.unify(outsides.get(derivation)!.root, root, ['root', `${treeName(derivation.tree)} cannot be the root`]);
  return replay.faults;
}

class Replay {
  readonly faults: Fault[] = [];
  private readonly symbols: Symbols;

  constructor(private readonly run: Run) {
    this.symbols = run.compiler.symbols;
  }

  build({ tree, words, sites, children }: Derivation, outsides: readonly Outside[]): Outside {
    const nodes = slotTree(this.run, tree);
    const nameOf = (node: number): string => `${tree.nodes[node]!.source.name} of ${treeName(tree)}`;
    this.reportMisfits(tree as Candidate);
    words.forEach((word, leaf) => this.say(tree as Candidate, nodes, leaf, word));

    const tops = nodes.map(({ top, bottom }, node) => {
      if (sites.includes(node) && tree.nodes[node]!.kind !== 'subst') return top;
      return this.unify(top, bottom, ['closing', `nothing adjoins at ${nameOf(node)}, so top and bottom must unify`]);
    });
    for (const i of [...sites.keys()].sort((a, b) => sites[a]! - sites[b]!)) {
      const [node, { root, foot }] = [sites[i]!, outsides[i]!];
      const kind = foot ? 'adjunction' : 'substitution';
      const operation = [kind, `the ${kind} of ${treeName(children[i]!.tree)} at ${nameOf(node)} fails`] as const;
      tops[node] = this.unify(tops[node]!, root, operation);
      if (foot) this.unify(nodes[node]!.bottom, foot, operation);
    }
    return { root: tops[0]!, foot: tops[tree.schema.foot] };
  }

  /** Unifies what agrees, and reports what does not. */
  unify(a: Structure, b: Structure, operation: Operation): Structure {
    for (const [attribute, held] of a) {
      const other = b.get(attribute);
      if (other && this.agree(attribute, held, other, operation)) held.slot.unify(other.slot, this.symbols);
    }
    return new Map([...b, ...a]);
  }

  private agree(attribute: Atom, a: Held, b: Held, [operation, description]: Operation): boolean {
    if (a.slot.admits(b.slot, this.symbols)) return true;
    const sideOf = ({ slot: { settled }, holder }: Held): Side => ({
      ...holder,
      value: this.symbols.textsOf(settled.atom).join('|'),
      origin: settled.origin,
    });
    const [feature, sides] = [this.symbols.text(attribute), [sideOf(a), sideOf(b)] as const];
    const message = `${description}: ${describeClash({ attribute: feature, left: sides[0].value, right: sides[1].value })}`;
    // An adjunction meets a node twice, at its top and at its bottom.
    if (!this.faults.some((fault) => fault.message === message))
      this.faults.push({ kind: 'clash', message, operation, feature, sides });
    return false;
  }

  private reportMisfits({ entry, schema: { source }, misfits, unasked }: Candidate): void {
    const tree = `${schemaName(source)}${source.place ? ` (${showPlace(source.place)})` : ''}`;
    const lacks =
      unasked &&
      `the input lacks ${unasked.map((literal) => showLiteral({ ...literal, handle: ANYTHING })).join(' ')}, which ${tree} expresses`;
    for (const misfit of misfits) {
      this.faults.push({
        kind: 'dropped',
        message: lacks ?? `${describeEntry(entry)} does not anchor ${tree}: ${describeMisfit(misfit)}`,
        step: misfit.step,
        entry: entryReference(entry),
        tree: treeReference(source),
      });
    }
  }

  private say(tree: Candidate, nodes: readonly SlottedNode[], leaf: number, word: CandidateWord): void {
    const { node, features } = tree.leaves[leaf]!;
    const { text, refused, omitted } = word;
    if (omitted && text !== '') {
      const place = node === tree.schema.anchor ? tree.entry.place : tree.schema.source.place;
      const message = `the sentence lacks '${text}', which ${treeName(tree)} says`;
      this.faults.push({ kind: 'word', message, word: text, place });
    }
    // A fixed word may have its features on its parent, and a word that a feature gives has them on either side.
    const { top, bottom } =
      nodes[tree.nodes[tree.nodes[node]!.parent]?.bottom === features ? tree.nodes[node]!.parent : node]!;
    const own = tree.nodes.some((each) => each.bottom === features) ? bottom : new Map([...bottom, ...top]);
    const origin = { what: `the form '${text}'`, place: (refused ?? this.formOf(tree, word))?.place };
    const form = new Map(
      slotPattern(refused ? this.run.compiler.pattern(refused.features) : word, origin, this.symbols),
    );
    const operation = ['inflection', `'${text}' does not fit ${treeName(tree)}`] as const;

    const before = this.faults.length;
    for (const [attribute, held] of refused && node === tree.schema.anchor ? top : []) {
      if (form.has(attribute) && !this.agree(attribute, held, form.get(attribute)!, operation)) form.delete(attribute);
    }
    this.unify(own, form, operation);
    if (refused && this.faults.length === before) this.faults.push(this.unasked(tree, refused));
  }

  private formOf({ entry }: Candidate, word: CandidateWord): WordForm | undefined {
    const { grammar, compiler } = this.run;
    const forms = grammar.formsOf(word.lemma, entry.category) ?? grammar.formsOf(word.lemma, undefined);
    return forms?.find(
      ({ form, features }) => form === word.text && compiler.pattern(features).features === word.features,
    );
  }

  /** A form that fits its tree, and lost to a default. */
  private unasked({ entry, nodes, schema }: Candidate, { form, features, place }: WordForm): Fault {
    const { top, bottom } = nodes[schema.anchor]?.source ?? {};
    const category = entry.category ?? symbolsOf(top?.get('cat') ?? bottom?.get('cat'))?.[0] ?? '';
    const [name, usual] =
      [...(this.run.grammar.parts.defaults?.get(category) ?? [])].find(
        ([name, value]) => typeof value === 'string' && symbolsOf(features.get(name))?.includes(value) === false,
      ) ?? [];
    const message = name
      ? `'${form}' has ${name}:${showValue(features.get(name)!)}, which the input does not ask for; the default is ${name}:${showValue(usual!)}`
      : `the input asks for another form than '${form}'`;
    return { kind: 'form', message, word: form, place };
  }
}
