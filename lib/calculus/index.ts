export {
  type DerivativesOptions,
  type DerivativesResult,
  derivatives,
  taylorCoefficients,
} from './derivatives/derivatives.js';
export { gaussHermite, gaussJacobi, gaussLaguerre, gaussLegendre, gaussLobatto } from './gauss/classical.js';
export { gaussFromRatio, gaussFromRecurrence, type RatioFamily, type Recurrence } from './gauss/custom.js';
export type { GaussRule } from './gauss/rule.js';
export { type IntegrateOptions, type IntegrateResult, integrate } from './integrate/integrate.js';
export { type FunctionRootsResult, functionRoots } from './roots/function-roots.js';
