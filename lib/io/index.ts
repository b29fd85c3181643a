export type { TimeUnit } from '../common/time-units.js';
export { type Samples, SignalDecoder } from './decoder.js';
export type { FilePath } from './files.js';
export type { SignalInfo } from './format.js';
export type { ReadOptions } from './options.js';
export { decodeSignal, openSignal, readSignal, type Signal, type SignalSource, type SignalStream } from './read.js';
export { encodeSignal, type WriteOptions, writeSignal } from './write.js';
