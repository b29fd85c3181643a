import { expect } from 'vitest';

/** Matches, in `toThrow` or `rejects.toThrow`, the error whose code is `ERR_ARGAND_${code}`. */
export function coded(Type: ErrorConstructor, code: string, message: string | RegExp = '') {
  return expect.objectContaining({
    name: Type.name,
    code: `ERR_ARGAND_${code}`,
    message: typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message),
  });
}

/** `view`, after its buffer has been transferred away. */
export function detached<View extends ArrayBufferView>(view: View): View {
  structuredClone(view.buffer, { transfer: [view.buffer as ArrayBuffer] });
  return view;
}
