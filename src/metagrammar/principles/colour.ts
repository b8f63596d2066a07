import { atomAt, restricted } from '../cells.ts';
import { type Role, showNode } from '../solver/problem.ts';
import type { Principle } from './principle.ts';

const ROLES: ReadonlyMap<string, Role> = new Map([
  ['black', 'host'],
  ['white', 'guest'],
  ['red', 'loner'],
]);

/** A white node merges with one black node, black nodes stay apart, and a red node merges with nothing. */
export const colour: Principle = {
  name: 'color',
  arity: 0,
  constrain({ nodes }, _, { failures }) {
    for (const node of nodes) {
      node.label = atomAt(node.properties, 'color') ?? '';
      const role = ROLES.get(node.label);
      if (!role) {
        failures?.note(`${showNode(node)} has no colour: the color principle needs red, black or white`);
        return false;
      }
      node.role = role;
      // Or else white would clash with black.
      if (role === 'guest') node.properties = restricted(node.properties, ({ name }) => name !== 'color');
    }
    return true;
  },
};
