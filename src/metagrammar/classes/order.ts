/** Orders the classes so that each comes after those it imports or calls, and refuses recursion. */
import type { GeniError } from '../../formats/diagnostics.ts';
import { faultAt, showSite, suggestion } from '../sites.ts';
import type { ClassDefinition } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';

export function unknownClass(name: Token, known: Iterable<string>): GeniError {
  return faultAt(name, `unknown class ${name.text}${suggestion(name.text, known)}`);
}

export function inDependencyOrder(definitions: readonly ClassDefinition[]): Set<ClassDefinition> {
  const byName = indexByName(definitions);
  const done = new Set<ClassDefinition>();
  // A depth-first search with its own stack, since a chain of classes may be long. `open` keeps the path in order.
  const open = new Set<ClassDefinition>();
  const stack: { definition: ClassDefinition; uses: Token[] }[] = [];
  const enter = (definition: ClassDefinition): void => {
    if (done.has(definition)) return;
    open.add(definition);
    stack.push({ definition, uses: classesUsedIn([definition.imports, definition.body], []).reverse() });
  };
  for (const start of byName.values()) {
    for (enter(start); stack.length > 0;) {
      const { definition, uses } = stack.at(-1)!;
      const use = uses.pop();
      if (use) {
        const used = byName.get(use.text);
        if (!used) throw unknownClass(use, byName.keys());
        if (open.has(used)) throw cycle(use, [...open]);
        enter(used);
      } else {
        stack.pop();
        open.delete(definition);
        done.add(definition);
      }
    }
  }
  return done;
}

function indexByName(definitions: readonly ClassDefinition[]): Map<string, ClassDefinition> {
  const byName = new Map<string, ClassDefinition>();
  for (const definition of definitions) {
    const { name } = definition;
    const earlier = byName.get(name.text)?.name;
    if (!earlier) byName.set(name.text, definition);
    // A file that is included twice repeats its classes, harmlessly.
    else if (earlier.source.name !== name.source.name || earlier.offset !== name.offset) {
      throw faultAt(name, `class ${name.text} is already defined, at ${showSite(earlier)}`);
    }
  }
  return byName;
}

function cycle(use: Token, path: readonly ClassDefinition[]): GeniError {
  const names = path.map(({ name }) => name.text);
  const circle = [...names.slice(names.indexOf(use.text)), use.text];
  if (circle.length > 20) circle.splice(10, circle.length - 20, '...');
  return faultAt(use, `a cycle of imports or calls: ${circle.join(' -> ')}; a class cannot use itself`);
}

/** A call may be at any depth of a statement or a value, so this looks through all of the syntax but its tokens. */
function classesUsedIn(syntax: unknown, found: Token[]): Token[] {
  if (typeof syntax !== 'object' || syntax === null || 'source' in syntax) return found;
  if ('kind' in syntax && syntax.kind === 'call' && 'at' in syntax) found.push(syntax.at as Token);
  for (const part of Object.values(syntax)) classesUsedIn(part, found);
  return found;
}
