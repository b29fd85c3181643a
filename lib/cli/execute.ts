// Runs a subcommand, delivers its report, and turns a failure into a message and an exit status.
import { escapeControls } from '../common/errors.js';
import { encodeCsv } from '../io/csv-writer.js';
import { writeWholeFile } from '../io/files.js';
import type { Context, OutputOptions, Report, Streams, Subcommand } from './command.js';
import { UsageError } from './options.js';
import { encodeJson } from './output/json.js';
import { ProgressBar } from './output/progress.js';
import { print } from './output/stream.js';

/** Gives the exit status. Only an error with no code, which is a fault in argand, is thrown on. */
export async function execute(
  subcommand: Subcommand,
  operands: string[],
  options: OutputOptions,
  streams: Streams,
): Promise<number> {
  const bar = new ProgressBar(streams.stderr);
  const context: Context = {
    streams,
    progress: (fraction: number): void => bar.update(fraction),
    warn(message: string): void {
      bar.clear();
      streams.stderr.write(`argand: ${escapeControls(message)}\n`);
    },
  };
  streams.stderr.on('error', (): void => {});

  try {
    checkOutputs(options);
    const report = await subcommand.run(operands, options, context);
    bar.clear();
    await deliver(report, options, streams);
    return report.status ?? 0;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // The reader has all that it wants, as after `| head`.
    if (code === 'EPIPE') return 0;
    if (typeof code !== 'string' && !(error instanceof UsageError)) throw error;
    context.warn(message);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    bar.clear();
  }
}

function checkOutputs({ json, out, plot }: OutputOptions): void {
  if (json && out === '-') throw new UsageError('--json and --out - both want standard output');
  if (plot !== undefined && !/\.svg$/i.test(plot)) throw new UsageError('--plot draws SVG: its file must end in .svg');
}

async function deliver(report: Report, { json, out, plot }: OutputOptions, { stdout }: Streams): Promise<void> {
  const picture = plot === undefined ? undefined : await report.plot?.();
  const table = out === undefined ? undefined : report.table?.();
  if (out !== undefined && out !== '-' && table) await writeWholeFile(out, encodeCsv(table));
  if (plot !== undefined && picture) await writeWholeFile(plot, [picture]);

  if (out === '-' && table) await print(stdout, encodeCsv(table));
  else await print(stdout, json ? encodeJson(report.json()) : asLines(report.summary()));
}

function* asLines(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${escapeControls(line)}\n`;
}
