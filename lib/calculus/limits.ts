/** The most nodes in a classical Gauss rule. */
export const MAX_NODES = 2 ** 24;

/** The most nodes in a rule that is built by Aberth's iteration, which takes quadratic time. */
export const MAX_CUSTOM_NODES = 10_000;

/** The largest α of a Laguerre rule. Its weights sum to Γ(α + 1), which overflows soon after. */
export const MAX_LAGUERRE_ALPHA = 170;

/** The largest α or β of a Jacobi rule. Its weights may sum to about 2^α. */
export const MAX_JACOBI_EXPONENT = 1000;

/** The highest order of derivative. */
export const MAX_ORDER = 1000;

/** The circles that a search for derivatives may sample, unless it is told otherwise. */
export const DEFAULT_CIRCLES = 100;

/** The most circles in one search for derivatives. */
export const MAX_CIRCLES = 1000;

/** The most evaluations that `integrate` may be allowed. */
export const MAX_EVALUATIONS = 10_000_000;

/** The most break points that `integrate` takes. */
export const MAX_POINTS = 10_000;

/** After this many calls of f, `functionRoots` examines no more pieces. */
export const MAX_ROOT_SAMPLES = 1_000_000;
