// Turns a released declaration into the uses that a program may have made of it, as code for the compiler to check.
// The names in that code stand for today's declarations.
import ts from 'typescript';
import type { Item } from './parse.js';
import type { Roles } from './roles.js';

/** A line of a released report, and statements that must still compile. */
export interface Use {
  line: string;
  code: string;
}

// The class or interface that a member belongs to.
interface Owner {
  name: string;
  typeParameters: string[];
  instance: string;
  isReceived: boolean;
}

type Generic = { typeParameters?: ts.NodeArray<ts.TypeParameterDeclaration> };
type Property = ts.PropertyDeclaration | ts.PropertySignature | ts.GetAccessorDeclaration;

/** The uses of one item of a released report. */
export function usesOf({ name, node }: Item, roles: Roles): Use[] {
  const line = firstLine(node);
  if (ts.isFunctionDeclaration(node)) return [{ line, code: calls(node, name) }];
  if (ts.isVariableDeclaration(node)) {
    return [{ line, code: `const value: ${(node.type ?? node.initializer)?.getText()} = ${name};` }];
  }

  // A type that no signature names may be used in either way.
  const isPassed = roles.passed.has(name) || !roles.received.has(name);
  const isReceived = roles.received.has(name) || !roles.passed.has(name) || ts.isClassDeclaration(node);
  const instance = name + typeArguments(node as Generic);
  const owner = { name, typeParameters: typeParameters(node as Generic), instance, isReceived };
  if (ts.isTypeAliasDeclaration(node)) {
    return [{ line, code: aliasUse(node.type, owner, isPassed) }];
  }
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) throw new Error(`No rule covers ${line}`);

  const members = [...node.members].map(
    (member: ts.Node): Use => ({ line: `${name}: ${firstLine(member)}`, code: memberUse(member, owner) }),
  );
  return [{ line, code: wholeUse(node, owner, isPassed) }, ...members];
}

// The type keeps what it inherited. An object that a program wrote for an interface still fits it.
function wholeUse(node: ts.ClassDeclaration | ts.InterfaceDeclaration, owner: Owner, isPassed: boolean): string {
  const { name, instance } = owner;
  const statements = [generic(owner, `(self: ${instance}) => {}`)];
  for (const { types } of node.heritageClauses ?? []) {
    for (const base of types) {
      statements.push(generic(owner, `(key: keyof ${base.getText()}): keyof ${instance} => key`));
      if (owner.isReceived) statements.push(conversion(owner, instance, base.getText()));
    }
  }
  if (ts.isClassDeclaration(node)) statements.push(`${name}.prototype;`);
  else if (isPassed) {
    statements.push(node.getText().replace(`export declare interface ${name}`, 'interface Released'));
    statements.push(conversion(owner, `Released${typeArguments(node)}`, instance));
  }
  return statements.join('\n');
}

function memberUse(member: ts.Node, owner: Owner): string {
  const has = (flag: ts.ModifierFlags): boolean => (ts.getCombinedModifierFlags(member as Property) & flag) !== 0;
  if (has(ts.ModifierFlags.NonPublicAccessibilityModifier)) return '';
  if (ts.isConstructorDeclaration(member)) return calls(member, `new ${owner.name}`, owner);
  if (ts.isConstructSignatureDeclaration(member)) return calls(member, 'new self', owner);
  if (ts.isCallSignatureDeclaration(member)) return calls(member, 'self', owner);

  const { name, type, questionToken } = member as Property;
  if (name === undefined) throw new Error(`No rule covers ${owner.name}: ${firstLine(member)}`);
  const key = ts.isIdentifier(name) ? `.${name.text}` : `[${name.getText().replace(/^\[|\]$/g, '')}]`;
  const access = (has(ts.ModifierFlags.Static) ? owner.name : 'self') + key;
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member))
    return calls(member, questionToken ? `${access}!` : access, owner);

  const valueType = ts.isSetAccessor(member) ? member.parameters[0].type : type;
  const written = (valueType ?? (member as ts.PropertyDeclaration).initializer)?.getText();
  const released = `(${written})${questionToken ? ' | undefined' : ''}`;
  const isFixed = has(ts.ModifierFlags.Readonly) || ts.isGetAccessor(member);
  const statements = [access];
  if (!isFixed) statements.push(`${access} = value`);
  if (isChoice(valueType)) statements.push(`const choice: typeof ${access} = value`);
  else if (owner.isReceived) statements.push(`const read: ${released} = ${access}`);
  const use = (statement: string): string =>
    generic(owner, `(self: ${owner.instance}, value: ${released}) => { ${statement}; }`);
  return statements.map(use).join('\n');
}

// Two calls, with every argument and with the required ones alone, whose results must have the released type.
function calls(signature: ts.SignatureDeclaration, callee: string, owner?: Owner): string {
  const isThis = (parameter: ts.ParameterDeclaration): boolean => parameter.name.getText() === 'this';
  const isRequired = (parameter: ts.ParameterDeclaration): boolean => !parameter.questionToken;
  const isConstructor = ts.isConstructorDeclaration(signature);
  const isStatic = ts.getCombinedModifierFlags(signature) & ts.ModifierFlags.Static;
  const scope = { typeParameters: [...((!isStatic && owner?.typeParameters) || []), ...typeParameters(signature)] };
  const receiver = signature.parameters.find(isThis)?.type?.getText() ?? (isStatic ? undefined : owner?.instance);
  const result = isConstructor ? owner?.instance : signature.type?.getText();
  const explicit = typeArguments(isConstructor ? signature.parent : signature);

  const call = (parameters: ts.ParameterDeclaration[]): string => {
    const declared = parameters.map(
      ({ dotDotDotToken, type }: ts.ParameterDeclaration, k: number): string =>
        `${dotDotDotToken ? '...' : ''}p${k}: ${type?.getText()}`,
    );
    const head = `(${[`self: ${receiver ?? 'unknown'}`, ...declared].join(', ')})`;
    const code = `${head} => { const result: ${result} = ${callee}${explicit}(${parameters.map(argument).join(', ')}); }`;
    return generic(scope, code.replace(/\bthis\b/g, receiver ?? 'this'));
  };
  const all = signature.parameters.filter((parameter: ts.ParameterDeclaration): boolean => !isThis(parameter));
  return `${call(all)}\n${call(all.filter(isRequired))}`;
}

// The options of an inline object type are spelled out, so that the compiler reports one that is no longer known.
function argument({ type, dotDotDotToken }: ts.ParameterDeclaration, k: number): string {
  if (dotDotDotToken) return `...p${k}`;
  const parts = type && ts.isIntersectionTypeNode(type) ? [...type.types] : [type];
  const keys = parts.flatMap((part: ts.TypeNode | undefined): string[] =>
    part && ts.isTypeLiteralNode(part) ? part.members.flatMap(nameOfProperty) : [],
  );
  if (keys.length === 0) return `p${k}`;
  return `{ ...p${k}, ${keys.map((key: string): string => `${key}: p${k}.${key}`).join(', ')} }`;
}

function nameOfProperty({ name }: ts.TypeElement): string[] {
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

function aliasUse(type: ts.TypeNode, owner: Owner, isPassed: boolean): string {
  const [released, current] = [type.getText(), owner.instance];
  if (isChoice(type)) return conversion(owner, released, current);
  return [
    isPassed ? conversion(owner, released, current) : '',
    owner.isReceived ? conversion(owner, current, released) : '',
  ].join('\n');
}

function conversion(owner: Owner, from: string, to: string): string {
  return generic(owner, `(value: ${from}) => { const converted: ${to} = value; }`);
}

// A choice among strings may always gain members, as when a back end or a file format is added.
function isChoice(type: ts.TypeNode | undefined): boolean {
  const isText = (part: ts.TypeNode): boolean => ts.isLiteralTypeNode(part) && ts.isStringLiteral(part.literal);
  return type !== undefined && ts.isUnionTypeNode(type) && type.types.every(isText);
}

function generic({ typeParameters }: Pick<Owner, 'typeParameters'>, arrow: string): string {
  return `void (${typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : ''}${arrow});`;
}

// Without their defaults, which a class's parameters and a method's could not keep in one list.
function typeParameters(node: Generic): string[] {
  return (node.typeParameters ?? []).map(
    ({ name, constraint }: ts.TypeParameterDeclaration): string =>
      name.text + (constraint ? ` extends ${constraint.getText()}` : ''),
  );
}

function typeArguments(node: Generic): string {
  const names = node.typeParameters?.map(({ name }: ts.TypeParameterDeclaration): string => name.text);
  return names ? `<${names.join(', ')}>` : '';
}

function firstLine(node: ts.Node): string {
  return node.getText().replace('export declare ', '').split('\n')[0];
}
