// Draws the microphone's spectrum on every frame, with frequency on a logarithmic axis.
import { byId } from '../dom.js';
import { FRAME, LiveSpectrum } from './spectrum.js';

// The plot's area and axes, as index.html draws them.
const WIDTH = 900;
const HEIGHT = 200;
const LOWEST_HZ = 20;
const DECADES = 3;
const FLOOR_DB = -100;
const SILENCE_DB = -70;

const button = byId('listen', HTMLButtonElement);
const curve = byId('live-curve', SVGPathElement);
const reading = byId('live-reading', HTMLElement);
let stop: (() => void) | undefined;

/** Wires up the button that starts and stops listening. */
export function startMicrophone(): void {
  button.addEventListener('click', async (): Promise<void> => {
    if (stop) return stop();
    button.disabled = true;
    try {
      // Only a visitor who listens downloads this module.
      await import('argand/wasm/fft');
      // These filters are made for speech, and would take a steady tone for noise.
      const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
      listen(await navigator.mediaDevices.getUserMedia({ audio }));
    } catch (error) {
      reading.textContent = `Could not use the microphone: ${(error as Error).message}.`;
    }
    button.disabled = false;
    button.focus();
  });
}

function listen(stream: MediaStream): void {
  const context = new AudioContext();
  // The analyser serves only as a buffer of the latest samples.
  const latest = new AnalyserNode(context, { fftSize: FRAME });
  context.createMediaStreamSource(stream).connect(latest);
  const spectrum = new LiveSpectrum();
  const binHz = context.sampleRate / FRAME;

  let request = requestAnimationFrame(function onFrame(): void {
    latest.getFloatTimeDomainData(spectrum.samples);
    spectrum.update();
    curve.setAttribute('d', pathOf(spectrum.levels, binHz));
    const { bin, level } = spectrum.peak();
    const tone = `The strongest tone is at ${(bin * binHz).toFixed(0)} Hz.`;
    reading.textContent = level > SILENCE_DB ? tone : 'It is quiet.';
    request = requestAnimationFrame(onFrame);
  });

  const end = (): void => {
    cancelAnimationFrame(request);
    for (const track of stream.getTracks()) track.stop();
    context.close();
    stop = undefined;
    button.ariaPressed = 'false';
    reading.textContent = 'The microphone is off.';
  };
  stream.getTracks()[0].addEventListener('ended', end);
  stop = end;
  button.ariaPressed = 'true';
}

function pathOf(levels: Float32Array, binHz: number): string {
  let path = `M0 ${HEIGHT}`;
  for (let k = Math.ceil(LOWEST_HZ / binHz); k < levels.length; k++) {
    const x = (WIDTH * Math.log10((k * binHz) / LOWEST_HZ)) / DECADES;
    if (x > WIDTH) break;
    path += `L${x.toFixed(1)} ${(HEIGHT * Math.min(levels[k] / FLOOR_DB, 1)).toFixed(1)}`;
  }
  return `${path}V${HEIGHT}`;
}
