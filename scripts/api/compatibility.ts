// Tells which lines of the released API reports no longer hold. A line may change, as long as every use of it compiles.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../setup/shell.js';
import { type Item, parseReport, type Report } from './parse.js';
import type { Reports } from './released.js';
import { rolesOf } from './roles.js';
import { type Use, usesOf } from './uses.js';

// These files exist only in memory. Their folder is in the repository, so that its packages resolve.
const FOLDER = join(root, '.build/compatibility').replaceAll('\\', '/');
const FOREIGN_TYPES =
  "import type Fraction from 'fraction.js';\ninterface Buffer extends Uint8Array { isBuffer: true }";
const OPTIONS: ts.CompilerOptions = { strict: true, module: ts.ModuleKind.Node20, types: [], skipLibCheck: true };

// Today's declarations of one entry point, followed by the uses. Each use starts at its offset in the text.
interface Unit {
  name: string;
  text: string;
  uses: (Use & { offset: number })[];
}

/** One sentence for each break. Both arguments hold the reports of entry points, and not that of the command. */
export function declarationBreaks(releasedTexts: Reports, currentTexts: Reports): string[] {
  const [released, current] = [releasedTexts, currentTexts].map(parseAll);
  const roles = rolesOf([...released.values()].flatMap(({ items }: Report): Item[] => items));
  const breaks = [...released].flatMap(([name, report]: [string, Report]): string[] =>
    missingExports(report, current.get(name)).map((what: string): string => `${name}: ${what} is gone.`),
  );

  const units = [...current].map(([name, report]: [string, Report]): Unit => {
    const before = released.get(name)?.items ?? [];
    // A type that was never exported may be renamed or removed. The released lines then see it as it was.
    const retired = before.filter((item: Item): boolean => !item.isExported && !declares(report.items, item.name));
    const unit: Unit = { name, text: scopeOf([...report.items, ...retired], current), uses: [] };
    const kept = before.filter((item: Item): boolean => declares(report.items, item.name));
    for (const use of kept.flatMap((item: Item): Use[] => usesOf(item, roles))) {
      unit.uses.push({ ...use, offset: unit.text.length });
      unit.text += `{\n${use.code}\n}\n`;
    }
    return unit;
  });
  return [...new Set([...breaks, ...compile(units)])];
}

function parseAll(reports: Reports): Map<string, Report> {
  return new Map([...reports].map(([name, text]: [string, string]): [string, Report] => [name, parseReport(text)]));
}

function declares(items: Item[], name: string): boolean {
  return items.some((item: Item): boolean => item.name === name);
}

function missingExports(released: Report, current: Report | undefined): string[] {
  if (!current) return ['the entry point'];
  const offered = ({ items, reExports }: Report): string[] => [
    ...reExports,
    ...items.filter((item: Item): boolean => item.isExported).map((item: Item): string => item.name),
  ];
  const kept = new Set(offered(current));
  return offered(released).filter((name: string): boolean => !kept.has(name));
}

// A report names the exports of other entry points without declaring them.
function scopeOf(items: Item[], reports: Map<string, Report>): string {
  const known = new Set(items.map((item: Item): string => item.name));
  const imports = known.has('Fraction') ? [] : [FOREIGN_TYPES];
  const adaptersLast = [...reports.keys()].sort((a: string, b: string): number => +isAdapter(a) - +isAdapter(b));
  for (const other of adaptersLast) {
    for (const { name, isExported } of reports.get(other)?.items ?? []) {
      if (!isExported || known.has(name)) continue;
      known.add(name);
      imports.push(`import type { ${name} } from './${other}.js';`);
    }
  }
  return `${[...imports, ...items.map((item: Item): string => item.source)].join('\n')}\n`;
}

function isAdapter(name: string): boolean {
  return name.startsWith('compat-');
}

function compile(units: Unit[]): string[] {
  const files = new Map(units.map((unit: Unit): [string, Unit] => [`${FOLDER}/${unit.name}.ts`, unit]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file: string): string | undefined => files.get(file)?.text ?? ts.sys.readFile(file);
  host.fileExists = (file: string): boolean => files.has(file) || ts.sys.fileExists(file);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], OPTIONS, host);

  // An error outside the uses counts too: a name that did not resolve would let every use of it pass.
  return [...files].flatMap(([file, { name, uses }]: [string, Unit]): string[] => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map(({ start = 0, messageText }: ts.Diagnostic): string => {
      const use = uses.findLast(({ offset }: { offset: number }): boolean => offset <= start);
      const reason = ts.flattenDiagnosticMessageText(messageText, '\n');
      return `${name}: ${use ? `"${use.line}" no longer holds` : 'the report does not compile'}. ${reason}`;
    });
  });
}
