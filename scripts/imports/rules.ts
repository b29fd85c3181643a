// The rules for imports within lib/. Paths start from there.
import { posix } from 'node:path';
import ts from 'typescript';
import { BASE, EDGE, LIBRARY } from '../setup/layers.js';

const ORDER = [...BASE, ...LIBRARY, ...EDGE];
const ENTRANCES = ['index.ts', 'internal.ts'];
const HOSTS = ['backend/host-node.ts', 'backend/host-browser.ts'];

/** One sentence for each import that breaks a rule, given the text of every file. */
export function importFaults(sources: Map<string, string>): string[] {
  const graph = new Map<string, string[]>();
  const faults: string[] = [];
  for (const [file, text] of sources) {
    const targets = importsOf(file, text);
    graph.set(file, targets);
    if (rankOf(file) < 0) faults.push(`${file} is in no module that scripts/setup/layers.js lists.`);
    if (/biome-ignore\S* \S*noImportCycles/.test(text)) faults.push(`${file} suppresses the lint for import cycles.`);
    for (const target of targets) {
      const fault = faultOf(file, target);
      if (fault) faults.push(`${file} imports ${target}, ${fault}.`);
    }
  }
  return [...faults, ...cyclesIn(graph).map((cycle: string[]): string => `A cycle: ${cycle.join(' → ')}.`)];
}

function importsOf(file: string, text: string): string[] {
  const targets = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }: ts.FileReference): string[] => {
    if (fileName === '#host') return HOSTS;
    return fileName.startsWith('.') ? [posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts')] : [];
  });
  return [...new Set(targets)];
}

function faultOf(file: string, target: string): string | undefined {
  const module = moduleOf(target);
  if (module === moduleOf(file) || BASE.includes(module)) return undefined;
  if (rankOf(target) > rankOf(file)) return 'which lies above it';
  if (ENTRANCES.some((entrance: string): boolean => target === `${module}/${entrance}`)) return undefined;
  return `which is private to ${module}: use its index.ts or internal.ts`;
}

function moduleOf(file: string): string {
  return file.split('/', file.startsWith('compat/') ? 2 : 1).join('/');
}

// The entry point `argand` lies above the library and below the edge.
function rankOf(file: string): number {
  return file === 'index.ts' ? ORDER.indexOf(EDGE[0]) - 0.5 : ORDER.indexOf(file.split('/')[0]);
}

// A depth-first search, which reports a cycle whenever it meets a file that is on its path.
function cyclesIn(graph: Map<string, string[]>): string[][] {
  const cycles: string[][] = [];
  const visited = new Set<string>();
  function visit(file: string, path: string[]): void {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of graph.get(file) ?? []) visit(target, [...path, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}
