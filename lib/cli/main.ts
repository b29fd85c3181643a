#!/usr/bin/env node
import { runProgram } from './program.js';

runProgram(process.argv.slice(2), process).then((status: number): void => {
  process.exitCode = status;
});
