import type { Host } from './host.js';

/** A runtime without Node-API, where the fallback is no surprise. */
export const host: Host = {
  setting: (): undefined => undefined,
  loadAddon(): never {
    throw new Error('this runtime cannot load native addons');
  },
  defaultThreads: (): number => 1,
  warn(): void {},
  unknownOption(): void {},
  nextTurn: (resume: () => void): unknown => setTimeout(resume, 0),
};
