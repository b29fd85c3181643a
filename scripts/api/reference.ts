// The API reference, made by TypeDoc from the doc comments of the built declarations, which hold nothing internal.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';

const FOLDER = '.build/reference';
const OPTIONS: TypeDocOptions & PluginOptions & { placeInternalsInOwningModule: boolean } = {
  plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
  tsconfig: 'scripts/api/declarations.tsconfig.json',
  out: FOLDER,
  router: 'module',
  readme: 'none',
  logLevel: 'Warn',
  sort: ['static-first', 'alphabetical'],
  groupOrder: ['Functions', 'Classes', 'Variables', 'Constructors', 'Properties', 'Accessors', 'Methods', '*'],
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  excludeReferences: true,
  placeInternalsInOwningModule: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true, hideDefaults: true },
};
// These sections only repeat the signature above them.
const REPETITION =
  /^#+ (Type Parameters|Parameters|Returns|Inherited from|Overrides|Implementation of)\n\n(.+\n)+\n?/gm;

/** The pages for these entry points, such as "fft", and for `argand` itself, by file name. */
export async function referencePages(names: string[]): Promise<Map<string, string>> {
  // `argand` comes last, so that it keeps only what no other entry point has.
  const entryPoints = [...names.map((name: string): string => `dist/${name}/index.d.ts`), 'dist/index.d.ts'];
  const application = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints });
  const project = await application.convert();
  if (!project) throw new Error('TypeDoc could not read the sources.');
  await application.generateOutputs(project);

  const pages = new Map([['README.md', contents(names)]]);
  for (const file of readdirSync(FOLDER).filter((file: string): boolean => file !== 'README.md')) {
    const title = file === 'index.md' ? 'argand' : `argand/${file.replace('.md', '')}`;
    const text = readFileSync(join(FOLDER, file), 'utf8')
      .replace(REPETITION, '')
      .replace(/^\*\*\*\n\n/gm, '');
    pages.set(file, `${text.replace(/^# .*/, `# \`${title}\``).trimEnd()}\n`);
  }
  return pages;
}

function contents(names: string[]): string {
  return `# API reference

\`npm run api\` generates these pages from the doc comments. \`argand\` also exports all that the others do, but for \`io\`
and \`plot\`. A type that a signature names is shown even where it cannot be imported. The adapters have the APIs of the
packages that they replace, and the [migration guide](../migration/README.md) covers them.

- [\`argand\`](index.md)
${names.map((name: string): string => `- [\`argand/${name}\`](${name}.md)\n`).join('')}`;
}
