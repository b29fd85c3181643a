// The command as a whole process: how soon it starts, and how much memory it needs for large files.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { encodeSignal } from '../../dist/io/index.js';
import { root } from '../../scripts/setup/shell.js';
import { isWanted, printFigure } from '../harness/compare.js';
import { workFolder } from '../harness/external.js';

const BIN = join(root, 'dist/cli/main.js');
const START_ROUNDS = 25;
const MOST_MEGABYTES = 200;
const RATE = 48_000;
const TONE = 440;
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function runNode(args: string[]): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  // Variables such as NODE_EXTRA_CA_CERTS slow Node's own start, which would flatter the ratio.
  const env = { ARGAND_THREADS: process.env.ARGAND_THREADS };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8', timeout: 600_000 });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

function measureStart(label: string): void {
  if (!isWanted(label)) return;
  const empty = join(workFolder, 'empty.cjs');
  writeFileSync(empty, '');
  let ours = Infinity;
  let theirs = Infinity;
  for (let round = 0; round < START_ROUNDS; round++) {
    ours = Math.min(ours, runNode([BIN, '--help']).seconds);
    theirs = Math.min(theirs, runNode([empty]).seconds);
  }
  printFigure(
    `${label}: ${Math.round(1000 * ours)} ms, an empty program ${Math.round(1000 * theirs)} ms`,
    ours / theirs,
    '× ',
    2,
  );
}

function measureMemory(label: string, commands: string[], pieces: () => Iterable<Uint8Array>): void {
  const wanted = commands.filter((command: string): boolean => isWanted(`${command}, ${label}`));
  if (wanted.length === 0) return;
  withFile(pieces(), (path: string): void => {
    for (const command of wanted) {
      const args = ['--import', REPORT_MEMORY, BIN, command, path, '--plot', join(workFolder, 'large.svg')];
      report(`${command}, ${label}`, runNode(args));
    }
  });
}

function withFile(pieces: Iterable<Uint8Array>, work: (path: string) => void): void {
  const path = join(workFolder, 'large');
  try {
    const file = openSync(path, 'w');
    for (const piece of pieces) writeSync(file, piece);
    closeSync(file);
    work(path);
  } finally {
    rmSync(path, { force: true });
  }
}

function report(label: string, { seconds, stdout, stderr }: ReturnType<typeof runNode>): void {
  if (!/ 4[2-4]\d[. ]/.test(stdout)) throw new Error(`the tone was not found:\n${stdout}`);
  printFigure(`${label}: ${seconds.toFixed(1)} s`, (Number(stderr) * 1024) / 1e6, 'MB', MOST_MEGABYTES);
}

function measureRewriting(label: string, commands: string[][], pieces: () => Iterable<Uint8Array>): void {
  const wanted = commands.filter(([command]: string[]): boolean => isWanted(`${command}, ${label}`));
  if (wanted.length === 0) return;
  withFile(pieces(), (path: string): void => {
    const out = join(workFolder, 'rewritten.wav');
    for (const [command, ...flags] of wanted) {
      const { seconds, stderr } = runNode(['--import', REPORT_MEMORY, BIN, command, path, out, ...flags]);
      const { stdout } = runNode([BIN, 'spectrum', out]);
      rmSync(out);
      report(`${command}, ${label}`, { seconds, stdout, stderr });
    }
  });
}

function toneAt(index: number): number {
  return 0.5 * Math.sin((2 * Math.PI * TONE * index) / RATE);
}

function* largeWav(): Generator<Uint8Array> {
  const second = Int16Array.from({ length: RATE }, (_: unknown, index: number): number => 32_767 * toneAt(index));
  const seconds = Math.ceil(2 ** 31 / second.byteLength);
  // The header of an empty float file, changed to 16-bit PCM and given its true lengths.
  const header = Buffer.from(encodeSignal([], { format: 'wav', sampleRate: RATE }));
  header.writeUInt32LE(header.length - 8 + seconds * second.byteLength, 4);
  header.writeUInt16LE(1, 20);
  header.writeUInt32LE(2 * RATE, 28);
  header.writeUInt16LE(2, 32);
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(seconds * second.byteLength, header.length - 4);
  yield header;
  for (let count = 0; count < seconds; count++) yield new Uint8Array(second.buffer);
}

function* largeCsv(): Generator<Uint8Array> {
  yield Buffer.from('time,voltage\n');
  for (let start = 0; start < 1e7; start += 1e4) {
    let text = '';
    for (let row = start; row < start + 1e4; row++) text += `${(row / RATE).toFixed(7)},${toneAt(row).toFixed(6)}\n`;
    yield Buffer.from(text);
  }
}

measureStart('start of argand --help');
measureMemory('2 GiB of 16-bit mono WAV', ['spectrum', 'spectrogram'], largeWav);
measureRewriting(
  '2 GiB of 16-bit mono WAV',
  [
    ['filter', '--lowpass', '4k', '--order', '8'],
    ['resample', '--to', '16k'],
  ],
  largeWav,
);
measureMemory('ten million CSV rows', ['spectrum'], largeCsv);
