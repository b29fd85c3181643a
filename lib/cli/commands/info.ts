import { backendInfo } from '../../backend/index.js';
import { VERSION } from '../../backend/version.js';
import type { Report, Subcommand } from '../command.js';
import { formatFields } from '../output/text.js';

/** `argand info`. */
export const info: Subcommand = {
  name: 'info',
  description: 'Show the version and the back end in use.',
  examples: ['argand info', 'ARGAND_ISA=avx2 argand info --json'],

  async run(): Promise<Report> {
    const backend = backendInfo();
    const language = backend.kind === 'wasm' ? 'WebAssembly' : 'TypeScript';
    const platform = `${process.platform}-${process.arch}`;
    return {
      json: (): object => ({ version: VERSION, ...backend, node: process.versions.node, platform }),
      summary: (): string[] =>
        formatFields([
          ['argand', VERSION],
          ['Back end', backend.isa ? `native, ${backend.isa}` : `${language} (${backend.reason})`],
          ['Threads', String(backend.threads)],
          ['Node', `${process.versions.node}, ${platform}`],
        ]),
    };
  },
};
