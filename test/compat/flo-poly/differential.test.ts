// Every export that is not a root finder, against flo-poly 7.0.0 on seeded inputs.
import * as original from 'flo-poly';
import { describe, expect, test } from 'vitest';
import * as ours from '../../../lib/compat/flo-poly/index.js';
import { exactly, inputs, unsigned } from './inputs.js';

const draw = inputs(7);
const { double, doubles, pair, pairs, expansion, expansions, bigint, bigints, integers, wholeExpansions, flag } = draw;
const { sparse, sparseBigints, upTo } = draw;
const each =
  (...makers) =>
  () =>
    makers.map((make) => make());
const longerFirst =
  (make, ...rest) =>
  () => [...[make(), make()].sort((a, b) => b.length - a.length), ...each(...rest)()];
const maybeMultiple = (make, times) => () => {
  const p = make();
  return [p, flag() ? make() : p.map(times)];
};
const sharingFactor = () => {
  const factor = bigints();
  return longerFirst(() => original.bMultiply(factor, bigints()))();
};
// The original is wrong where a Sturm chain skips a degree, and in reflecting a polynomial of odd degree.
const dense = () => integers().map(() => 2 * upTo(1000) - 1001);
const denseBigints = () => dense().map(BigInt);
const denseExpansions = () => dense().map((term) => [term]);
const evenDegree = (make, last) => () => [make()].flatMap((p) => (p.length % 2 ? p : [...p, last]));
const count = () => upTo(5);
const seeded = [count, double, double, () => upTo(2 ** 32), () => upTo(7) / 10];
const withErrors = () => {
  const p = pairs();
  return [p, p.map(() => (flag() ? 0 : Math.abs(double())))];
};

// Each row is some names, and a maker of their arguments.
const identical = [
  [
    'absCoeff degree invert negate removeLeadingZeros differentiate reflectAboutYAxis evaluateAt0 toCasStr',
    each(sparse),
  ],
  [
    'evaluateAt1 differentiate p1Norm p2Norm pInfNorm fromRoots toCasStr scaleFloatsToInts scaleFloatsToBigints',
    each(doubles),
  ],
  ['add subtract multiply', each(doubles, doubles)],
  ['add subtract multiply', each(sparse, sparse)],
  ['equal isRationalMultipleOf', maybeMultiple(integers, (term) => term)],
  ['isRationalMultipleOf', maybeMultiple(integers, (term) => -0.375 * term)],
  ['multiplyByConst', each(double, sparse)],
  [
    'divideByConst integrate Horner AbsHorner deflate hornerWithRunningError EFTHorner compHorner evalK',
    each(doubles, double),
  ],
  ['content primitivePart gcdInts signChanges', each(integers)],
  ['numRoots numRootsIn01', each(dense)],
  ['gcdInt', () => integers().slice(0, 2)],
  [
    'numRootsInRange',
    each(
      dense,
      () => upTo(6) - 3.001,
      () => upTo(6) - 3.002,
    ),
  ],
  ['scaleFloatToInt scaleFloatToBigint createRootExact', each(double)],
  [
    'scaleFloatssToIntss scaleFloatssToBigintss toCasStr eDegree eIsConstOrZero eInvert eNegate eAbsCoeff',
    each(expansions),
  ],
  ['γ γγ predictiveRandom', () => [upTo(2 ** 32)]],
  ['mid rootIntervalToExp', () => [{ tS: double(), tE: double(), multiplicity: count() }]],
  ['bAbsCoeff bDegree bInvert bNegate bRemoveLeadingZeros bDifferentiate toCasStr', each(sparseBigints)],
  ['bReflectAboutYAxis', each(evenDegree(sparseBigints, 1n))],
  ['bEvaluateAt0 bEvaluateAt1 bP1Norm bP2NormSquared bPInfNorm bFromRoots', each(sparseBigints)],
  ['bAdd bSubtract bMultiply', each(sparseBigints, sparseBigints)],
  ['bEqual', maybeMultiple(bigints, (term) => term)],
  ['bIsRationalMultipleOf', maybeMultiple(bigints, (term) => -6n * term)],
  ['bMultiplyByConst', each(bigint, sparseBigints)],
  ['bDivideByConst', each(bigints, () => bigint() || 2n)],
  ['bHorner bChangeVariablesScale bChangeVariablesTranslateX', each(sparseBigints, bigint)],
  ['bChangeVariablesLinear', each(sparseBigints, bigint, bigint)],
  ['bGcdInt', each(bigint, bigint)],
  ['bContent bPrimitivePart bGcdInts bSignChanges', each(bigints)],
  ['bSturmChain bNumRoots bNumRootsIn01', each(denseBigints)],
  ['bNumRootsInRange', each(denseBigints, bigint, bigint)],
  ['bPdivTrivial bPremSequenceTrivial bPremSequencePrimitive', each(bigints, bigints, flag)],
  ['bPremSequenceSubresultant', longerFirst(bigints)],
  ['bGcdPrs bPremSequenceSubresultant', sharingFactor],
  ['eEqual', maybeMultiple(expansions, (term) => term)],
  ['eIsRationalMultipleOf', maybeMultiple(wholeExpansions, ([term]) => [3 * term])],
  ['eIsUnit eRemoveLeadingZeros', () => [[[upTo(2)], ...(flag() ? [] : [[1]])]]],
  ['eSignChanges eNumRoots eNumRootsIn01', each(denseExpansions)],
  [
    'eNumRootsInRange',
    each(
      denseExpansions,
      () => [-1e-30, -2],
      () => [2 ** -80, 1],
    ),
  ],
  ['ddDifferentiate', each(pairs)],
  ['ddIntegrate', each(pairs, pair)],
  ['ddHorner ddDeflate', each(pairs, double)],
  ['flatRoots flatCoefficients bFlatRoots bFlatCoefficients', each(...seeded)],
  ['flatRoots flatCoefficients bFlatRoots bFlatCoefficients', each(count)],
  ['flatRootsArr flatCoefficientsArr bFlatRootsArr bFlatCoefficientsArr', each(count, ...seeded)],
  ['flatRootsArr flatCoefficientsArr bFlatRootsArr bFlatCoefficientsArr', each(count, count)],
] as const;

// One value has many expansions.
const sameValue = [
  ['eAdd eSubtract eMultiply', each(expansions, expansions)],
  ['eProduct', () => [[expansions(), wholeExpansions(), wholeExpansions()].slice(upTo(3))]],
  ['eMultiplyByConst', each(expansion, expansions)],
  ['eDifferentiate eEvaluateAt0 eEvaluateAt1', each(expansions)],
  ['eReflectAboutYAxis', each(evenDegree(expansions, [1]))],
  ['eHorner eChangeVariablesScale eChangeVariablesTranslateX eDeflate', each(pairs, double)],
  ['eChangeVariablesLinear', each(expansions, double, double)],
  ['eeHorner', each(expansions, pair)],
  ['eContent ePrimitivePart eGcdInts', each(wholeExpansions)],
  ['eSturmChain', each(denseExpansions)],
  ['eGcdInt', () => wholeExpansions().slice(0, 2)],
  ['sturmChain', () => [dense().map((term) => term / 8)]],
  ['premSequenceSubresultant', longerFirst(integers)],
  ['ePdivTrivial', longerFirst(wholeExpansions, flag)],
  ['ePremSequencePrimitive ePremSequenceSubresultant', longerFirst(wholeExpansions)],
] as const;

// These round in another order.
const close = [
  ['changeVariablesLinear', each(doubles, double, double)],
  ['changeVariablesScale changeVariablesTranslateX', each(doubles, double)],
  ['conditionNumber', each(doubles, () => Math.abs(double()))],
  ['compHornerIsFaithful compHornerWithRunningError', each(doubles, double)],
  ['CompHornerK', each(doubles, double, () => 2 + upTo(2))],
  [
    'evalCertified',
    () => [[0, 1].map((k) => ours.flatCoefficients(5, -1, 1, upTo(1e9)).p.map((c) => c * 1e-18 ** k)), double()],
  ],
  ['eP1Norm eP2Norm ePInfNorm', each(expansions)],
  ['ddDifferentiateWithError', () => [withErrors()].map(([p, pE]) => ({ p, pE }))],
  ['ddDeflateWithRunningError', () => [...withErrors(), double()]],
  [
    'positiveRootUpperBound_LMQ positiveRootLowerBound_LMQ negativeRootLowerBound_LMQ negativeRootUpperBound_LMQ',
    each(doubles),
  ],
  ['rootMagnitudeUpperBound_fujiwara', () => [[1, ...doubles()]]],
  ['rootMagnitudeUpperBound_rouche', () => [[0.3, ...doubles()]]],
  ['quadraticRoots', () => [[double(), double(), double()]]],
  ['allRoots', each(doubles)],
  ['brent bisection', () => [double()].flatMap((c) => [(x) => Math.sinh(x) - c, -4, 5])],
  ['brentPoly', () => [[1, 0, 1, double()], -3, 4]],
] as const;

function values(result) {
  if (!Array.isArray(result)) return values(Object.values(result));
  return typeof result[0] === 'number' ? exactly(result) : result.map(values);
}

function near(result) {
  if (Array.isArray(result)) return result.map(near);
  if (typeof result === 'object')
    return Object.fromEntries(Object.entries(result).map(([key, item]) => [key, near(item)]));
  if (!Number.isFinite(result) || result === 0) return unsigned(result);
  return expect.closeTo(result, 11 - Math.log10(Math.abs(result)));
}

describe.each([
  ['gives the same bits', identical, unsigned, unsigned],
  ['gives the same exact value', sameValue, values, values],
  ['agrees to rounding', close, unsigned, near],
])('%s', (_, rows, actual, expected) => {
  test.each(rows.flatMap(([names, make]) => names.split(' ').map((name) => [name, make])))('%s', (name, make) => {
    const cases = Array.from({ length: 20 }, make);
    const copies = cases.map(unsigned);
    const results = cases.map((values) => actual(Reflect.get(ours, name)(...values)));
    expect(cases.map(unsigned)).toEqual(copies);
    expect(results).toEqual(cases.map((values) => expected(Reflect.get(original, name)(...values))));
  });
});

test('has all 166 exports, and `roots`', () => {
  expect(Object.keys(original)).toHaveLength(166);
  expect(Object.keys(ours).sort()).toEqual([...Object.keys(original), 'roots'].sort());
});

test('only the exports that have tests of their own are left out above', () => {
  const covered = [...identical, ...sameValue, ...close].flatMap(([names]) => names.split(' '));
  expect(
    Object.keys(ours)
      .filter((name) => !covered.includes(name))
      .sort(),
  ).toEqual([
    'allRootsCertified',
    'allRootsCertifiedSimplified',
    'eFromRoots',
    'evalCertifiedInclError',
    'refineK1',
    'roots',
  ]);
});
