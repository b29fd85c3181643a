export type { TimeUnit } from '../common/time-units.js';
export type { RawFormat } from './binary/coding.js';
export { type Samples, SignalDecoder } from './decoder.js';
export type { FilePath } from './files.js';
export type { SignalInfo } from './format.js';
export type { ReadOptions } from './options.js';
export {
  type Channels,
  decodeSignal,
  openSignal,
  readChannels,
  readSignal,
  type Signal,
  type SignalStream,
} from './read.js';
export type { SignalSource } from './source.js';
export { encodeSignal, type WritableSignal, type WriteOptions, writeSignal } from './write.js';
