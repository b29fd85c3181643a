// Reads an entry point's report back into declarations.
import ts from 'typescript';

/** One item of a report. An overloaded function has one for each signature. */
export interface Item {
  name: string;
  isExported: boolean;
  /** TypeScript that declares it. */
  source: string;
  node: ts.Node;
}

/** A report's declarations, and its lines of the forms `* from …` and `export { … }`. */
export interface Report {
  items: Item[];
  reExports: string[];
}

const HIDDEN = '(not exported) ';
const RE_EXPORT = /^(\* from|export \{)/;

/** Parses what `describeExports` wrote. */
export function parseReport(text: string): Report {
  // An exported alias may have the name of the hidden class that it stands for, which it then calls by another.
  const [, alias, target] = /^type (\w+) = (\w+);\n[\s\S]*^\(not exported\) class \1 /m.exec(text) ?? [];
  const distinct = alias ? text.replace(`${HIDDEN}class ${alias} `, `${HIDDEN}class ${target} `) : text;
  const entries = distinct.trim().split(/\n(?=[\w$*]|\(not exported\))/);
  return {
    items: entries.filter((entry: string): boolean => entry !== '' && !RE_EXPORT.test(entry)).map(parseItem),
    reExports: entries.filter((entry: string): boolean => RE_EXPORT.test(entry)),
  };
}

function parseItem(entry: string): Item {
  const declaration = entry.replace(HIDDEN, '').replace(/^(?=[\w$]+(:| =))/, 'const ');
  const source = `export declare ${declaration}`;
  const [statement] = ts.createSourceFile('item.ts', source, ts.ScriptTarget.Latest, true).statements;
  const node = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
  if (name === undefined) throw new Error(`This line of a report declares nothing: ${entry}`);
  return { name, isExported: !entry.startsWith(HIDDEN), source, node };
}
