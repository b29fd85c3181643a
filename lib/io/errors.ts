// Errors in a file's contents. A message that offers a way out says "the someName option", which the command turns
// into the name of its own flag.
import type { ErrorCode } from '../common/errors.js';

function dataError(code: ErrorCode, message: string, line?: number): SyntaxError {
  if (line === undefined) return Object.assign(new SyntaxError(message), { code });
  return Object.assign(new SyntaxError(`line ${line}: ${message}`), { code, line });
}

/** The file is damaged, ambiguous or of a kind that cannot be read. Lines count from 1. */
export function formatError(message: string, line?: number): SyntaxError {
  return dataError('ERR_ARGAND_FORMAT', message, line);
}

/** The file ends too early. */
export function truncatedError(detail: string, line?: number): SyntaxError {
  return dataError('ERR_ARGAND_TRUNCATED', `the file is truncated: ${detail}`, line);
}

/** Whether an error is a {@link truncatedError}. */
export function isTruncation(error: unknown): error is SyntaxError {
  return (error as { code?: ErrorCode }).code === 'ERR_ARGAND_TRUNCATED';
}

/** The times of the samples have a gap, repeat or run backwards. */
export function unevenError(detail: string, line: number): SyntaxError {
  return dataError('ERR_ARGAND_UNEVEN', `uneven spacing: ${detail}`, line);
}
