/** Checks every class of a metagrammar, and makes each ready to run. */
import type { ClassDefinition, Metagrammar } from '../syntax/ast.ts';
import { faultAt, type WarnAt } from '../sites.ts';
import { type Context, GoalWriter } from './goals.ts';
import { inDependencyOrder, unknownClass } from './order.ts';
import type { Class } from './program.ts';
import { Scope } from './scope.ts';
import type { Signature } from './signature.ts';

/** Exports pile up along a chain of imports, so their total can be the square of the source's size. */
const MAX_EXPORTS = 1_000_000;

export function linkClasses(metagrammar: Metagrammar, signature: Signature, warn: WarnAt): Map<string, Class> {
  const classes = new Map<string, Class>();
  const mutexes = mutexesByClass(metagrammar);
  let exported = 0;
  for (const definition of inDependencyOrder(metagrammar.classes)) {
    const { name } = definition;
    const linked = linkClass(definition, [...(mutexes.get(name.text) ?? [])], { signature, classes, warn });
    classes.set(name.text, linked);
    exported += linked.exports.length;
    if (exported > MAX_EXPORTS) throw faultAt(name, `the classes export more than ${MAX_EXPORTS} names in all`);
  }
  const unknown = metagrammar.values.find(({ text }) => !classes.has(text));
  if (unknown) throw unknownClass(unknown, classes.keys());
  for (const name of metagrammar.mentions) {
    if (!classes.has(name.text)) warn(name, unknownClass(name, classes.keys()).diagnostic.message);
  }
  return classes;
}

function mutexesByClass({ mutexes }: Metagrammar): Map<string, Set<string>> {
  const byClass = new Map<string, Set<string>>();
  for (const { name, member } of mutexes) {
    if (member) byClass.set(member.text, (byClass.get(member.text) ?? new Set<string>()).add(name.text));
  }
  return byClass;
}

function linkClass(definition: ClassDefinition, mutexes: readonly string[], context: Context): Class {
  const name = definition.name.text;
  const scope = new Scope(definition);
  const parameters = definition.parameters.map(({ text }) => scope.add(text));
  const shared = definition.imports.map((each) => scope.import(each, context.classes.get(each.call.at.text)!));
  for (const variable of definition.declared) scope.declare(variable, context.warn);
  const exports = [...scope.exports()]
    .map(([exported, slot]) => ({ key: context.signature.key(exported), slot }))
    .sort((a, b) => a.key.order - b.key.order);
  const writer = new GoalWriter(name, scope, context);
  definition.imports.forEach(({ call }, index) => writer.call(call, undefined, shared[index]));
  writer.statements(definition.body);
  const { goals } = writer;
  return { name, origin: writer.origin(definition.name), slots: scope.size, parameters, exports, mutexes, goals };
}
