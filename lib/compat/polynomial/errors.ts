import type { ErrorCode } from '../../common/errors.js';

const CODES = {
  'DIV/0': 'ERR_ARGAND_DIVISION_BY_ZERO',
  'DIV/-': 'ERR_ARGAND_DIVISION_BY_ZERO',
  Invalid: 'ERR_ARGAND_RANGE',
  'Invalid Param': 'ERR_ARGAND_TYPE',
} as const satisfies Record<string, ErrorCode>;

/** One of the original's errors, whose messages callers match, with a code. */
export function failure(message: keyof typeof CODES): Error {
  return Object.assign(new Error(message), { code: CODES[message] });
}
