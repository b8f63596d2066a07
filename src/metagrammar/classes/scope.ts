/** The variables of one class. Equal names are one slot, whether imported, declared or parameters. */
import { faultAt, suggestion, type WarnAt } from '../sites.ts';
import type { ClassDefinition, Import } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Binding, Class } from './program.ts';

export class Scope {
  size = 0;
  readonly variables = new Map<string, number>();
  /** For each imported name, the class that it came from. */
  private readonly imported = new Map<string, string>();

  constructor(private readonly definition: ClassDefinition) {}

  temporary(): number {
    return this.size++;
  }

  add(name: string): number {
    if (!this.variables.has(name)) this.variables.set(name, this.temporary());
    return this.variables.get(name)!;
  }

  slotOf(name: Token): number {
    const slot = this.variables.get(name.text);
    if (slot !== undefined) return slot;
    const hint = suggestion(name.text, this.variables.keys(), `add ?${name.text} to its declare list`);
    throw faultAt(name, `unknown variable ?${name.text} in class ${this.definition.name.text}${hint}`);
  }

  /** Takes in the names of an import, and says which slots of the imported class they fill. */
  import({ only }: Import, from: Class): Binding[] {
    const exported = new Map(from.exports.map(({ key, slot }) => [key.name, slot]));
    const taken = only?.map(({ from: name, to }): [string, number] => {
      const slot = exported.get(name.text);
      if (slot !== undefined) return [to.text, slot];
      throw faultAt(name, `class ${from.name} does not export ?${name.text}${suggestion(name.text, exported.keys())}`);
    });
    return (taken ?? [...exported]).map(([name, slot]) => {
      this.imported.set(name, from.name);
      return { slot, term: { kind: 'slot', slot: this.add(name) } };
    });
  }

  declare(name: Token, warn: WarnAt): void {
    const from = this.imported.get(name.text);
    if (from) warn(name, `?${name.text} is already imported from class ${from}, and stays that variable`);
    this.add(name.text);
  }

  /** Imported names pass on unasked. */
  exports(): Map<string, number> {
    const passed = this.definition.exportsAll ? this.variables.keys() : this.imported.keys();
    const exports = new Map([...passed].map((name) => [name, this.variables.get(name)!]));
    for (const { from, to } of this.definition.exports) exports.set(to.text, this.slotOf(from));
    return exports;
  }
}
