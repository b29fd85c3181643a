// Runs the command in a process of its own, where it may choose the back end.
import { host } from '#host';
import { offerWasm } from '../backend/index.js';
import { runProgram } from './program.js';

/** Gives the exit status. Calls run on WebAssembly if the addon cannot load. */
export function start(args: string[]): Promise<number> {
  offerWasm(host.loadWasm);
  return runProgram(args, process);
}
