#!/usr/bin/env node
import { OVERVIEW } from './overview.js';

async function main(args: string[]): Promise<void> {
  // Loading the parser and every command takes about as long as starting Node, and the overview needs neither.
  if (args.length === 1 && ['--help', '-h', 'help'].includes(args[0])) {
    process.stdout.on('error', (): void => {}).write(OVERVIEW);
    return;
  }
  const [{ host }, { offerWasm }] = await Promise.all([import('#host'), import('../backend/index.js')]);
  offerWasm(host.loadWasm);
  const { runProgram } = await import('./program.js');
  process.exitCode = await runProgram(args, process);
}

main(process.argv.slice(2));
