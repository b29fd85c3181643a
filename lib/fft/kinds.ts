/** The kinds of plan, numbered as in native/binding/fft_plans.h. */
export const Kind = { oouraComplex: 0, oouraReal: 1, oouraCosine: 2, oouraSine: 3, complex: 4, real: 5 } as const;

/** One of {@link Kind}. */
export type PlanKind = (typeof Kind)[keyof typeof Kind];

/** The kinds that work in place, by Ooura's method. */
export type OouraKind = Exclude<PlanKind, typeof Kind.complex | typeof Kind.real>;
