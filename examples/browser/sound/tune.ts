// The built-in sound: plucked notes, whose overtones draw ladders, under a whistle that draws a wave.
import { encodeSignal } from 'argand/io';

const SAMPLE_RATE = 8000;
const SECONDS = 4.5;
const NOTE_SECONDS = 0.45;
const SEMITONES_FROM_A = [-9, -5, -2, 3, 0, -2, -5, -9];
const OVERTONES = 7;

/** The tune, as a WAV file. */
export function builtInTune(): File {
  const samples = new Float64Array(SAMPLE_RATE * SECONDS);
  for (let n = 0; n < samples.length; n++) {
    const time = n / SAMPLE_RATE;
    samples[n] = whistle(time);
    for (const [index, semitones] of SEMITONES_FROM_A.entries()) {
      samples[n] += pluck(440 * 2 ** (semitones / 12), time - 0.1 - index * NOTE_SECONDS);
    }
  }
  const bytes = encodeSignal(samples, { format: 'wav', sampleRate: SAMPLE_RATE });
  return new File([bytes as Uint8Array<ArrayBuffer>], 'The built-in tune', { type: 'audio/wav' });
}

// Higher overtones start weaker and fade sooner.
function pluck(frequency: number, age: number): number {
  if (age < 0) return 0;
  let sum = 0;
  for (let k = 1; k <= OVERTONES; k++) {
    sum += (Math.exp(-(3 + 1.5 * k) * age) / k) * Math.sin(2 * Math.PI * k * frequency * age);
  }
  return 0.25 * (1 - Math.exp(-150 * age)) * sum;
}

// Its pitch is the derivative of `cycles`: a rise from 2200 Hz, with a swing of 300 Hz either way.
function whistle(time: number): number {
  const cycles = 2200 * time + 130 * time ** 2 + 40 * Math.sin(7.5 * time);
  return 0.02 * Math.sin((Math.PI * time) / SECONDS) ** 2 * Math.sin(2 * Math.PI * cycles);
}
