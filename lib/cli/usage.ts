// Mistakes in the command line, and the flags that stand for the library's options.

/** A mistake in the command line, rather than in the data. The exit status is 2. */
export class UsageError extends Error {}

const RENAMED = new Map([
  ['sampleRate', 'rate'],
  ['segmentLength', 'segment'],
  ['relativePermittivity', 'permittivity'],
  ['relativePermeability', 'permeability'],
]);

/**
 * Runs `call`, whose arguments all come from the command line, so that a complaint about one is a {@link UsageError}.
 * Whatever the global pattern `options` matches in its message is an option's name, and becomes a flag.
 */
export function asUsage<T>(call: () => T, options: RegExp = /^\w+(?= must)/g): T {
  try {
    return call();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!/^ERR_ARGAND_(?:RANGE|TYPE|LIMIT)$/.test(code ?? '')) throw error;
    throw new UsageError(message.replace(options, flagFor));
  }
}

/** The flag that sets one of the library's options: `--fft-length` for `fftLength`. */
export function flagFor(option: string): string {
  const name = RENAMED.get(option) ?? option;
  return `--${name.replace(/[A-Z]/g, (capital: string): string => `-${capital.toLowerCase()}`)}`;
}
