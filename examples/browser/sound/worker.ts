// Turns a WAV file into a picture. It runs in a worker, so that a long recording does not freeze the page.
import 'argand/wasm/signal';
import { readSignal } from 'argand/io';
import { plotSpectrogram } from 'argand/plot';
import { spectralPeaks, spectrogram, welch } from 'argand/signal';

/** A file, and the size of its picture in pixels. */
export interface Request {
  file: File;
  width: number;
  height: number;
}

/** The picture with a sentence about it, or why there is none. */
export type Reply = { svg: string; summary: string } | { problem: string };

const MAX_MEGABYTES = 200;
const SEGMENT_SECONDS = 0.04;
const MIN_SEGMENT = 64;

async function readWav(file: File): Promise<{ samples: Float64Array; sampleRate: number; notes: string[] }> {
  if (file.size === 0) throw new Error('it is empty');
  if ((await file.slice(8, 12).text()) !== 'WAVE') throw new Error('it is not a WAV file, so convert it to one first');
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`it is over ${MAX_MEGABYTES} MB, so try a part of it`);
  const { samples, sampleRate = 1, columns, warnings } = await readSignal(new Uint8Array(await file.arrayBuffer()));
  if (samples.length < MIN_SEGMENT) throw new Error(`it needs ${MIN_SEGMENT} samples, and has ${samples.length}`);
  return { samples, sampleRate, notes: columns > 1 ? [`channel 1 of ${columns}`, ...warnings] : warnings };
}

async function analyse({ file, width, height }: Request): Promise<Reply> {
  const { samples, sampleRate, notes } = await readWav(file);
  const idealLength = 2 ** Math.round(Math.log2(sampleRate * SEGMENT_SECONDS));
  const segmentLength = Math.min(Math.max(idealLength, MIN_SEGMENT), samples.length);
  // About one segment to a pixel, but with no gaps between them.
  const hop = Math.min(Math.ceil(samples.length / width), segmentLength);
  const picture = spectrogram(samples, { sampleRate, segmentLength, hop, detrend: 'none' });
  const svg = plotSpectrogram(picture, { width, height, dynamicRange: 70 });

  const [peak] = spectralPeaks(welch(samples, { sampleRate, maxSegmentLength: 8 * segmentLength }), { count: 1 });
  const facts = [`${(samples.length / sampleRate).toFixed(1)} s at ${sampleRate} samples a second`, ...notes];
  const tone = peak ? `The strongest tone is at ${peak.frequency.toFixed(0)} Hz.` : 'No tone stands out.';
  return { svg, summary: `${file.name}: ${facts.join('; ')}. ${tone}` };
}

addEventListener('message', async ({ data }: MessageEvent<Request>): Promise<void> => {
  postMessage(await analyse(data).catch((error: Error): Reply => ({ problem: error.message })));
});
