// What the fuzzers share: seeded choices, mutations, and the check that a failure is a coded error.
import { expect } from 'vitest';
import { seededRandom } from '../../support/random.js';
import { EFFORT, SEED } from '../../support/settings.js';

export class Dice {
  readonly random: () => number;
  /** What the round is about, to be shown if it fails. */
  input: string | Uint8Array = '';

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  /** An integer in the closed range. */
  between = (min: number, max: number) => min + Math.floor(this.random() * (max - min + 1));
  pick = <T>(choices: ArrayLike<T>) => choices[this.between(0, choices.length - 1)];
  chance = (odds: number) => this.random() < odds;
  times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, index) => make(index));

  /** `items` after one to three edits from `first` on. What is put in comes from `pieces`. */
  mutated<T>(items: ArrayLike<T>, pieces: ArrayLike<T>[], first = 0): T[] {
    let result = Array.from(items);
    for (let edits = this.between(1, 3); edits > 0; edits--) {
      const at = this.between(Math.min(first, result.length), result.length);
      const piece = Array.from(this.pick(pieces));
      const span = this.between(1, 6);
      const [removed, added] = this.pick<[number, T[]]>([
        [0, piece],
        [piece.length, piece],
        [piece.length, piece],
        [span, []],
        [0, result.slice(at, at + span)],
        [this.chance(0.3) ? result.length : 1, []],
      ]);
      result = result.slice(0, at).concat(added, result.slice(at + removed));
    }
    return result;
  }
}

/** Plays so many rounds, or `EFFORT` times as many. A failure names its seed, round and input. */
export function fuzz(rounds: number, play: (dice: Dice) => void): void {
  for (let round = 0; round < rounds * EFFORT; round++) {
    const dice = new Dice(SEED * 1_000_003 + round);
    try {
      play(dice);
    } catch (error) {
      const text = typeof dice.input === 'string' ? dice.input : Buffer.from(dice.input).toString('latin1');
      error.message = `seed ${SEED}, round ${round}, input ${JSON.stringify(text.slice(-600))}: ${error.message}`;
      throw error;
    }
  }
}

/** What `read` gives, or `undefined` if it throws a coded error. */
export function unlessRefused<T>(read: () => T, textLength?: number): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!/^ERR_ARGAND_/.test(error.code)) throw error;
    expect(error.message).not.toMatch(/\p{Cc}/u);
    if (error.code === 'ERR_ARGAND_SYNTAX') expect(error.position >= 0 && error.position <= textLength).toBe(true);
    return undefined;
  }
}
