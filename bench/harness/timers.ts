/** Runs one round of some work, and gives the seconds that one call took. */
export type Timer = () => number | Promise<number>;

/** How long a round lasts, unless one call takes longer. External peers are given the same figure. */
export const ROUND_SECONDS = 0.03;

/** Times a function in this process. Its first round also warms it up and finds how many calls fill a round. */
export function timed(call: () => unknown): Timer {
  return repeating((calls: number): void => {
    for (let count = 0; count < calls; count++) call();
  });
}

/** Times a function that returns a promise, one call after another. */
export function timedAsync(call: () => Promise<unknown>): Timer {
  return repeating(async (calls: number): Promise<void> => {
    for (let count = 0; count < calls; count++) await call();
  });
}

/** The time for each row, from a timer whose every call goes through `rows` of them. */
export function perRow(timer: Timer, rows: number): Timer {
  return async (): Promise<number> => (await timer()) / rows;
}

function repeating(repeat: (calls: number) => void | Promise<void>): Timer {
  let calls = 1;
  return async (): Promise<number> => {
    for (;;) {
      const start = performance.now();
      await repeat(calls);
      const seconds = (performance.now() - start) / 1000;
      if (seconds >= ROUND_SECONDS) return seconds / calls;
      calls = Math.ceil(calls * Math.min(10, (1.2 * ROUND_SECONDS) / seconds));
    }
  };
}
