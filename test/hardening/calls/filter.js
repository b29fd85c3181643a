import * as argand from 'argand';
import { doubles, none, numbers } from './values.js';

const { Filter } = argand;

const rate = () => ({ sampleRate: 100 });
const inBands = (...first) => [
  () => [...first, 10, rate()],
  () => [...first, [10, 20], { ...rate(), type: 'bandstop' }],
];
const FILTERS = [
  () => argand.butter(3, 10, rate()),
  () => Filter.fromCoefficients([1, 2, 3, 4], [2, 0.5, 0.25, 0.125]),
  () => argand.firwin(5, 10, rate()),
];

export const filter = [
  {
    on: () => argand,
    calls: {
      'butter bessel': inBands(3),
      'cheby1 cheby2': inBands(3, 20),
      ellip: inBands(3, 1, 40),
      iirnotch: () => [10, 30, rate()],
      firwin: [...inBands(5), () => [4, 10, { ...rate(), window: [1, 2, 2, 1] }]],
    },
    refusals: { 'new Filter': none },
  },
  {
    on: () => Filter,
    calls: {
      fromSections: () => [[[1, 2, 1, 1, 0.5, 0.25], Float64Array.of(1, 0, 0, 2, 1, 0)], rate()],
      fromCoefficients: [() => [numbers(4)], () => [doubles(4), [2, 1], rate()]],
    },
  },
  ...FILTERS.flatMap((make) => [
    {
      on: make,
      calls: {
        apply: [() => [doubles(20), { out: doubles(20) }], () => [numbers(20), { precision: 'single' }]],
        filtfilt: [() => [doubles(20)], () => [numbers(20), { precision: 'single' }]],
        stream: () => [{ precision: 'single' }],
        response: [doubles, numbers].map((form) => () => [form(3), rate()]),
        'poles zeros isStable toSections toCoefficients state': none,
      },
    },
    { on: () => make().stream(), calls: { push: [() => [doubles(9)], () => [numbers(9)]], 'reset state': none } },
  ]),
];
