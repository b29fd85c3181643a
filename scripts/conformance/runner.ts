// runner REPORT FILE...: runs test files in this process, on Vitest's own collector and assertions but without its
// server, workers and native tools, which few hosts can run. Each file adds a line of JSON to the report.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startTests, type Task, type VitestRunner } from '@vitest/runner';

/** What became of one file. */
export interface FileReport {
  file: string;
  passed: number;
  skipped: number;
  seconds: number;
  failures: string[];
}

// An emulator is some twenty times slower.
const TIMEOUT = 1_800_000;

const runner: VitestRunner = {
  importFile: (file: string): Promise<unknown> => import(pathToFileURL(file).href),
  config: {
    root: process.cwd(),
    name: undefined,
    setupFiles: [resolve('test/support/setup.js')],
    sequence: { seed: 1, hooks: 'stack', setupFiles: 'list' },
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
    maxConcurrency: 1,
    retry: 0,
    allowOnly: false,
    passWithNoTests: false,
    testNamePattern: undefined,
    chaiConfig: undefined,
    includeTaskLocation: undefined,
    tags: [],
    tagsFilter: undefined,
    strictTags: true,
  },
};

function tally(task: Task, report: FileReport): void {
  for (const { message, actual } of task.result?.errors ?? []) {
    report.failures.push(`${task.fullName}: ${message}${actual ? `\n${actual.slice(0, 4000)}` : ''}`);
  }
  if (task.type === 'suite') for (const child of task.tasks) tally(child, report);
  else if (task.result?.state === 'pass') report.passed++;
  else if (task.result?.state !== 'fail') report.skipped++;
}

process.execPath = process.env.ARGAND_TEST_EXEC_PATH ?? process.execPath;
const [output, ...files] = process.argv.slice(2);
for (const file of files) {
  const report: FileReport = { file, passed: 0, skipped: 0, seconds: 0, failures: [] };
  const start = performance.now();
  for (const task of await startTests([resolve(file)], runner)) tally(task, report);
  report.seconds = Math.round((performance.now() - start) / 1000);
  appendFileSync(output, `${JSON.stringify(report)}\n`);
}
