// Finds which named types programs pass to argand, and which they receive. A type may widen only if they never receive
// it, and narrow only if they never pass it.
import ts from 'typescript';
import type { Item } from './parse.js';

/** The names of the types in each role. A type can have both. */
export interface Roles {
  passed: Set<string>;
  received: Set<string>;
}

/** Follows the signatures of the functions, classes and constants among `items` through the types that they name. */
export function rolesOf(items: Item[]): Roles {
  const roles: Roles = { passed: new Set(), received: new Set() };
  const types = items.filter(({ node }: Item): boolean => isType(node));

  function visit(node: ts.Node, isPassed: boolean): void {
    const names = isPassed ? roles.passed : roles.received;
    if (ts.isIdentifier(node) && !names.has(node.text) && isReference(node)) {
      names.add(node.text);
      for (const type of types) if (type.name === node.text) visit(type.node, isPassed);
    }
    // The parameters of a callback go the other way.
    ts.forEachChild(node, (child: ts.Node): void => visit(child, ts.isParameter(child) ? !isPassed : isPassed));
  }

  for (const { node } of items) if (!isType(node)) visit(node, false);
  return roles;
}

function isType(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function isReference({ parent }: ts.Identifier): boolean {
  return ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent);
}
