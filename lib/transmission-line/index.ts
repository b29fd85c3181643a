export { CoaxialLine, type CoaxialLineOptions, type Dielectric } from './coaxial.js';
export { type LineModelOptions, TransmissionLine, type TransmissionLineOptions } from './line.js';
export type { LineEnds, LineProfile, LineStateLike } from './profile.js';
export type { LineProperties } from './properties.js';
export { type SParameters, toTouchstone } from './scattering.js';
export type { LineState } from './section.js';
export type { LineSweep, LoadedLineSweep, Termination } from './sweep.js';
export type { LineConstants, LineModel } from './wave.js';
