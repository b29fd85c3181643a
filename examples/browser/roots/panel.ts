// Five sliders set a monic quintic. A RootSolver starts from its last answer, so each marker stays with its own root.
import { RootSolver } from 'argand/roots';
import { byId } from '../dom.js';
import { Marker } from './marker.js';
import { decimalText, equationText, POWERS } from './text.js';

interface Slider {
  input: HTMLInputElement;
  readout: HTMLElement;
}

const COLOURS = ['#ffc857', '#ff7a6b', '#e58cff', '#5cc8ff', '#5fdca0'];
const LIMIT = 2;

const solver = new RootSolver(COLOURS.length);
const markers = COLOURS.map((colour: string): Marker => new Marker(colour));
const sliders = POWERS.slice(0, solver.degree).map(addSlider);
const wanderButton = byId('wander', HTMLButtonElement);
let nextFrame = 0;

/** Wires up the controls, and shows the first preset. */
export function startRoots(): void {
  byId('sliders', HTMLElement).addEventListener('input', (): void => {
    stopWandering();
    solve();
  });
  wanderButton.addEventListener('click', (): void => (nextFrame ? stopWandering() : startWandering()));
  const presets = document.querySelectorAll<HTMLButtonElement>('#presets [value]');
  for (const preset of presets) preset.addEventListener('click', (): void => jumpTo(preset.value));
  jumpTo(presets[0].value);
}

function solve(): void {
  const coefficients = readSliders();
  const { roots, radii } = solver.solve([...coefficients, 1]);
  for (const [k, marker] of markers.entries()) marker.moveTo(roots.at(k), radii[k]);
  for (const [k, { readout }] of sliders.entries()) readout.textContent = decimalText(coefficients[k], 2);
  byId('formula', HTMLElement).textContent = equationText(coefficients);
}

function readSliders(): number[] {
  return sliders.map(({ input }: Slider): number => input.valueAsNumber);
}

function jumpTo(preset: string): void {
  stopWandering();
  for (const [k, value] of preset.split(' ').entries()) sliders[k].input.value = value;
  for (const marker of markers) marker.forgetTrail();
  solve();
}

// Each coefficient swings at a pace of its own, starting from where it is.
function startWandering(): void {
  const phases = readSliders().map((coefficient: number): number => Math.asin(coefficient / LIMIT));
  const start = performance.now();
  const step = (): void => {
    const seconds = (performance.now() - start) / 1000;
    for (const [k, { input }] of sliders.entries()) {
      input.valueAsNumber = LIMIT * Math.sin(phases[k] + 0.3 * Math.sqrt(k + 1) * seconds);
    }
    solve();
    nextFrame = requestAnimationFrame(step);
  };
  wanderButton.ariaPressed = 'true';
  step();
}

function stopWandering(): void {
  cancelAnimationFrame(nextFrame);
  nextFrame = 0;
  wanderButton.ariaPressed = 'false';
}

function addSlider(power: string): Slider {
  const range = { type: 'range', min: String(-LIMIT), max: String(LIMIT), step: '0.01' };
  const input = Object.assign(document.createElement('input'), range);
  input.ariaLabel = power ? `Coefficient of ${power}` : 'The constant';
  const readout = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
  const label = document.createElement('label');
  label.append(power || 'constant', input, readout);
  byId('sliders', HTMLElement).prepend(label);
  return { input, readout };
}
