/**
 * GenI and TuLiPA disagree on which trees an entry anchors, and on who owns the literals. So an entry is converted
 * tree by tree: it is anchored by its own rules, and rewritten for each tree that it fits. Equal rewritings become
 * one entry. If that would take other trees too under the new rules, it gets a filter that lists its own, and the
 * trees of its family get their names in their interface.
 */
import { Anchoring } from '../../tag/anchoring.ts';
import { Compiler } from '../../tag/compiler.ts';
import type { Equation, LexicalEntry } from '../../tag/lexicon.ts';
import { addTo, groupBy } from '../../tag/multimap.ts';
import type { Literal } from '../../tag/semantics.ts';
import { hasAnchor, type TreeSchema } from '../../tag/trees.ts';
import { oneOf } from '../../tag/values.ts';
import type { Losses } from '../losses.ts';
import { noteEntry } from './common.ts';

export interface Fit {
  readonly tree: TreeSchema;
  /** The entry's equations, but for those that GenI's rules skip on this tree. */
  readonly equations: readonly Equation[];
  /** The tree's literals, as the entry binds them. */
  literals(): Literal[];
}

interface Member {
  readonly source: TreeSchema;
  readonly target: TreeSchema;
  /** Unique in its family. */
  label: string;
}

export class EntryFitter {
  private readonly members: readonly Member[];
  private readonly families: ReadonlyMap<string, readonly Member[]>;
  private readonly labelled = new Set<string>();
  private readonly labelAttribute: string;
  private readonly compiler = new Compiler();
  private readonly skipped = new Set<Equation>();
  private readonly anchoring = new Anchoring(this.compiler, (_entry, _tree, misfit) => {
    if (misfit.step === 'equation') this.skipped.add(misfit.equation);
  });

  constructor(
    trees: readonly TreeSchema[],
    convertTree: (tree: TreeSchema) => TreeSchema,
    private readonly losses: Losses,
  ) {
    this.members = trees.map((source) => ({ source, target: convertTree(source), label: source.name }));
    this.families = groupBy(this.members, ({ source }) => source.family);
    for (const family of this.families.values()) {
      if (new Set(family.map(({ label }) => label)).size < family.length) {
        family.forEach((member, index) => (member.label = `${member.label || 'tree'}-${index + 1}`));
      }
    }
    let attribute = 'tree';
    while (trees.some((tree) => tree.interface.has(attribute))) attribute += '-name';
    this.labelAttribute = attribute;
  }

  /** `rewrite` gets no fit if the family is unknown. */
  convert(entry: LexicalEntry, rewrite: (fit: Fit | undefined) => LexicalEntry): LexicalEntry[] {
    const family = this.families.get(entry.family);
    if (!family) return [rewrite(undefined)];
    const groups = new Map<string, { member: Member; rewritten: LexicalEntry }[]>();
    for (const member of family) {
      if (!this.fits(entry, member.source)) continue;
      const equations = entry.equations.filter((equation) => !this.skipped.has(equation));
      const rewritten = rewrite({ tree: member.source, equations, literals: () => this.literalsOf(member.source) });
      const key = JSON.stringify([rewritten.category, rewritten.parameters, rewritten.equations, rewritten.semantics]);
      addTo(groups, key, { member, rewritten });
    }
    if (groups.size === 0) noteEntry(this.losses, 'these entries fit no tree of their family, and are left out', entry);
    return [...groups.values()].map((group) => {
      const own = new Set(group.map(({ member }) => member));
      const { rewritten } = group[0]!;
      if (family.every((member) => own.has(member) || !this.fits(rewritten, member.target))) return rewritten;
      this.labelled.add(entry.family);
      const labels = oneOf(group.map(({ member }) => member.label));
      return { ...rewritten, filters: new Map([...rewritten.filters, [this.labelAttribute, labels]]) };
    });
  }

  /** Ask after all the entries are converted. */
  trees(): TreeSchema[] {
    return this.members.map(({ target, label }) =>
      this.labelled.has(target.family)
        ? { ...target, interface: new Map([...target.interface, [this.labelAttribute, label]]) }
        : target,
    );
  }

  private fits(entry: LexicalEntry, tree: TreeSchema): boolean {
    const compiled = this.compiler.entry(entry);
    this.skipped.clear();
    return hasAnchor(tree.root) && this.anchoring.begin(compiled, compiled.cells, this.compiler.schema(tree));
  }

  /** Variables are numbered as they come, so that trees that mean the same give the same literals. */
  private literalsOf(tree: TreeSchema): Literal[] {
    const names = new Map<string, string>();
    return this.compiler.schema(tree).literals.map((terms) => {
      const [handle, predicate, ...args] = terms.map((term) => {
        const value = this.anchoring.bindings.valueOf(term);
        if (typeof value === 'string' || value.kind === 'union' || value.name === undefined) return value;
        if (!names.has(value.name)) names.set(value.name, `Sem.${names.size + 1}`);
        return { ...value, name: names.get(value.name)! };
      });
      return { handle: handle!, predicate: predicate!, args };
    });
  }
}
