// Voltage and current along a line.
import { allocate } from '../common/arrays.js';
import { requireChoice, requireOptions, requireSize } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { type Complex, ComplexArray, type ComplexLike } from '../complex/index.js';
import { MAX_POINTS } from './limits.js';
import { requireDistance, requireNotBoth, toPhasor } from './quantities.js';
import { amplified, type LineState, sectionOf, throughSection, toLoad } from './section.js';
import type { Wave } from './wave.js';

/** A voltage and a current. For a phasor given by size and angle, use `Complex.fromPolar`. */
export interface LineStateLike {
  /** In volts. */
  voltage: ComplexLike;
  /** In amperes, toward the load. */
  current: ComplexLike;
}

/** What is known of a line's ends: the state at one of them, or the load and the voltage at the input, by default 1. */
export type LineEnds = (LineStateLike & { end: 'input' | 'output' }) | { load: ComplexLike; voltage?: ComplexLike };

/** Voltage and current at evenly spaced places. `abs()` and `arg()` give them as sizes and angles. */
export interface LineProfile {
  /** In metres from the input. */
  positions: Float64Array;
  /** In volts. */
  voltage: ComplexArray;
  /** In amperes, toward the load. */
  current: ComplexArray;
}

const POINTS_PER_WAVELENGTH = 64;
const FEWEST_POINTS = 201;
const MOST_POINTS = 20_001;

/** The state `distance` metres nearer the source. */
export function towardSource(wave: Wave, distance: number, state: LineState): LineState {
  const section = sectionOf(wave, distance);
  return mapState(throughSection(section, state), (z: Complex): Complex => amplified(z, section.nepers));
}

/** The state `distance` metres nearer the load. A line is the same from both ends, but for the current's sign. */
export function towardLoad(wave: Wave, distance: number, state: LineState): LineState {
  return turnedRound(towardSource(wave, distance, turnedRound(state)));
}

/** An argument as a state. */
export function toState(name: string, state: LineStateLike): LineState {
  const { voltage, current } = requireOptions(state, name);
  return { voltage: toPhasor(`${name}.voltage`, voltage), current: toPhasor(`${name}.current`, current) };
}

/** The profile of `length` metres. By default there are enough points to draw its standing waves. */
export function profileOf(wave: Wave, length: number, ends: LineEnds, points?: number): LineProfile {
  const stateAt = solution(wave, requireDistance('length', length), requireOptions(ends, 'ends'));
  const enough = Math.ceil((POINTS_PER_WAVELENGTH * wave.gamma.im * length) / (2 * Math.PI));
  const count = requireSize('points', points ?? Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, enough)), 2, MAX_POINTS);
  const profile = {
    positions: allocate(Float64Array, count),
    voltage: new ComplexArray(count),
    current: new ComplexArray(count),
  };
  for (let index = 0; index < count; index++) {
    profile.positions[index] = length * (index / (count - 1));
    const { voltage, current } = stateAt(profile.positions[index]);
    profile.voltage.set(index, voltage);
    profile.current.set(index, current);
  }
  return profile;
}

function solution(wave: Wave, length: number, ends: LineEnds): (position: number) => LineState {
  if (!('load' in ends)) {
    const state = toState('ends', ends);
    return requireChoice('ends.end', ends.end, ['input', 'output']) === 'input'
      ? (position: number): LineState => towardLoad(wave, position, state)
      : (position: number): LineState => towardSource(wave, length - position, state);
  }
  requireNotBoth(ends as Record<string, unknown>, 'load', 'end');
  requireNotBoth(ends as Record<string, unknown>, 'load', 'current');
  // Working back from the load is stable. Forward from the input, rounding would start a wave that grows.
  const load = toLoad(ends.load);
  const shapeAt = (position: number): LineState => throughSection(sectionOf(wave, length - position), load);
  const atInput = shapeAt(0).voltage;
  if (atInput.abs() === 0) {
    throw rangeError(
      'ERR_ARGAND_DIVISION_BY_ZERO',
      'the line is a short circuit at its input, which can have no voltage',
    );
  }
  const scale = toPhasor('ends.voltage', ends.voltage ?? 1).div(atInput);
  return (position: number): LineState =>
    mapState(shapeAt(position), (z: Complex): Complex => amplified(z.mul(scale), -wave.gamma.re * position));
}

function turnedRound({ voltage, current }: LineState): LineState {
  return { voltage, current: current.neg() };
}

function mapState({ voltage, current }: LineState, map: (z: Complex) => Complex): LineState {
  return { voltage: map(voltage), current: map(current) };
}
