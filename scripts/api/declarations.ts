// An entry point's declarations as text, without comments.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

/** What `file` exports, sorted by name, and then the types that those mention but the package does not export. */
export function describeExports(program: ts.Program, file: string): { text: string; undocumented: string[] } {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!source || !module) throw new Error(`${file} is not a built module`);
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  // Another entry point has its own report. The exports of any other file are listed here.
  const entryPoints = entryPointsOf(program);
  const lines: string[] = [];
  const elsewhere = new Set<ts.Symbol>();
  for (const statement of source.statements.filter(isExportStar)) {
    const other = statement.moduleSpecifier && checker.getSymbolAtLocation(statement.moduleSpecifier);
    if (!other || !entryPoints.includes(other)) continue;
    lines.push(print(statement));
    for (const symbol of checker.getExportsOfModule(other)) elsewhere.add(symbol);
  }
  const undocumented: string[] = [];
  const own = checker.getExportsOfModule(module).filter((symbol: ts.Symbol): boolean => !elsewhere.has(symbol));
  own.sort((a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1));
  for (const symbol of own) {
    if (resolve(symbol).name !== symbol.name) lines.push(`export { ${resolve(symbol).name} as ${symbol.name} };`);
  }

  const exported = new Set(own.map(resolve));
  const published = new Set(
    entryPoints.flatMap((entry: ts.Symbol): ts.Symbol[] => checker.getExportsOfModule(entry)).map(resolve),
  );
  // A Set's iterator reaches the items that are added on the way.
  const pending = new Set(exported);
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && isOurs(resolve(symbol)) && !published.has(resolve(symbol))) pending.add(resolve(symbol));
    ts.forEachChild(node, follow);
  };
  for (const symbol of pending) {
    for (const declaration of symbol.declarations ?? []) {
      lines.push(`${exported.has(symbol) ? '' : '(not exported) '}${print(declaration)}`);
      follow(declaration);
      if (exported.has(symbol)) undocumented.push(...undocumentedParts(symbol, declaration, checker));
    }
  }
  return { text: `${lines.join('\n')}\n`, undocumented };
}

function entryPointsOf(program: ts.Program): ts.Symbol[] {
  const checker = program.getTypeChecker();
  return program.getRootFileNames().flatMap((file: string): ts.Symbol[] => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    return module ? [module] : [];
  });
}

function undocumentedParts(symbol: ts.Symbol, declaration: ts.Declaration, checker: ts.TypeChecker): string[] {
  const isBare = (part: ts.Symbol | undefined): boolean => part?.getDocumentationComment(checker).length === 0;
  const parts = isBare(symbol) ? [symbol.name] : [];
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return parts;
  for (const member of declaration.members) {
    const { name } = member;
    if (!name || !ts.isIdentifier(name) || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) continue;
    if (isBare(checker.getSymbolAtLocation(name))) parts.push(`${symbol.name}.${name.text}`);
  }
  return parts;
}

function isOurs(symbol: ts.Symbol): boolean {
  const first = symbol.declarations?.[0];
  const declaration = first && ts.isVariableDeclaration(first) ? first.parent.parent : first;
  if (!declaration?.parent || !ts.isSourceFile(declaration.parent)) return false;
  return !declaration.parent.fileName.includes('node_modules');
}

function isExportStar(statement: ts.Statement): statement is ts.ExportDeclaration {
  return ts.isExportDeclaration(statement) && !statement.exportClause;
}

function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *(#private;|private .*)\n/gm, '');
}
