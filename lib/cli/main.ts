#!/usr/bin/env node
import { OVERVIEW } from './overview.js';

async function main(args: string[]): Promise<void> {
  // Loading the parser and every command takes about as long as starting Node, and the overview needs neither.
  if (args.length === 1 && ['--help', '-h', 'help'].includes(args[0])) {
    process.stdout.on('error', (): void => {}).write(OVERVIEW);
    return;
  }
  const { start } = await import('./start.js');
  process.exitCode = await start(args);
}

main(process.argv.slice(2));
