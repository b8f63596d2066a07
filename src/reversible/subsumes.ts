import type { Meaning } from '../parse/meanings.ts';
import type { ParseRun } from '../parse/run.ts';
import { toGoal } from '../realise/goal.ts';
import { Bindings } from '../tag/bindings.ts';
import type { Input } from '../tag/semantics.ts';

/** A test for the meanings of a parse: whether giving values to a meaning's variables can make it the input. */
export function subsumesInput({ grammar, compiler, deadline }: ParseRun, input: Input): (meaning: Meaning) => boolean {
  const { atoms } = toGoal(input, grammar.parts.morphInfo, compiler.symbols);
  const bindings = new Bindings(compiler.symbols);

  return ({ literals, cells }) => {
    const used = atoms.map(() => false);
    const matchFrom = (next: number): boolean =>
      next === literals.length ||
      atoms.some((literal, i) => {
        deadline.tick();
        const pattern = literals[next]!;
        if (used[i] || literal.length !== pattern.length) return false;
        const mark = bindings.mark();
        used[i] = true;
        if (bindings.restrictAll(pattern, literal) && matchFrom(next + 1)) return true;
        bindings.undo(mark);
        return (used[i] = false);
      });
    bindings.reset(cells);
    return literals.length === atoms.length && matchFrom(0);
  };
}
