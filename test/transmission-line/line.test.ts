import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Complex } from '../../lib/complex/index.js';
import { TransmissionLine, toTouchstone } from '../../lib/transmission-line/index.js';
import { coded } from '../support/errors.js';
import { expectNear, fixtures, readFixture } from './support.js';

const MODELS = ['general', 'lowLoss', 'ideal'] as const;
const [R, L, G, C] = [0.5, 250e-9, 2e-5, 100e-12];
const lineWith = (resistance: number, conductance: number) =>
  new TransmissionLine({ resistance, inductance: L, conductance, capacitance: C });
const lossy = lineWith(R, G);
const lossless = lineWith(0, 0);
const LOAD = new Complex(75, -30);

test("sweeps, chain matrices and S-parameters match scikit-rf's DistributedCircuit", () => {
  for (const row of fixtures.distributed) {
    const line = new TransmissionLine(row.constants);
    const sweep = line.sweep(row.frequencies, { length: row.length, load: LOAD });
    const s = line.sParameters(row.frequencies, row.length);
    for (const [k, frequency] of sweep.frequencies.entries()) {
      for (const name of [
        'seriesImpedance',
        'shuntAdmittance',
        'characteristicImpedance',
        'propagationConstant',
        'inputImpedance',
        'reflectionCoefficient',
      ] as const) {
        expectNear(sweep[name].at(k), row[name][k], 1e-9);
      }
      const size = Math.hypot(...row.reflectionCoefficient[k]);
      expectNear(sweep.standingWaveRatio[k], (1 + size) / Math.abs(1 - size), 1e-9);
      expectNear(sweep.returnLoss[k], -20 * Math.log10(size), 1e-9);
      expectNear(sweep.wavelength[k], (2 * Math.PI) / row.propagationConstant[k][1], 1e-9);
      expectNear(sweep.phaseVelocity[k], sweep.wavelength[k] * frequency);
      for (const [at, entry] of line.at(frequency).abcd(row.length).flat().entries())
        expectNear(entry, row.abcd[k].flat()[at], 1e-9);
      for (const [at, entries] of [s.s11, s.s12, s.s21, s.s22].entries())
        expectNear(entries.at(k), row.s[k].flat()[at], 1e-9, 1e-5);
    }
  }
});

describe('models', () => {
  test('lowLoss follows its formulas', () => {
    const omega = 2 * Math.PI * 1e6;
    const d = R / (omega * L) - G / (omega * C);
    const at = lossy.at(1e6, { model: 'lowLoss' });
    const gamma = new Complex(R / 100 + 25 * G, omega * 5e-9 * (1 + d ** 2 / 8));
    const impedance = new Complex(50, -25 * d);
    expectNear(at.propagationConstant, gamma);
    expectNear(at.characteristicImpedance, impedance);
    expectNear(at.groupVelocity, 2e8 / (1 - d ** 2 / 8), 1e-11);
    expectNear(at.inputImpedance(7, 0), impedance.mul(gamma.mul(7).tanh()));
  });

  test('ideal has no loss', () => {
    const at = lossy.at(1e8, { model: 'ideal' });
    expect(at).toMatchObject({ resistance: 0, conductance: 0, attenuationConstant: 0, model: 'ideal' });
    for (const [actual, expected] of [
      [at.wavelength, 2],
      [at.groupVelocity, 2e8],
      [lossy.nominalImpedance, 50],
    ])
      expectNear(actual, expected);
    expectNear(at.inputImpedance(0.25, 0), [0, 50]);
    expectNear(at.inputImpedance(0.25, Infinity), [0, -50]);
    expect([at.standingWaveRatio({ re: 0, im: 17 }), at.returnLoss(at.characteristicImpedance)]).toEqual([
      Infinity,
      Infinity,
    ]);
  });

  test.each([1, 1e3, 1e6, 1e9])('the group velocity at %d Hz is that of dγ/dω = j(LY + CZ)/2γ', (frequency) => {
    const { seriesImpedance, shuntAdmittance, propagationConstant, groupVelocity } = lossy.at(frequency);
    expectNear(
      1 / groupVelocity,
      shuntAdmittance.mul(L).add(seriesImpedance.mul(C)).div(propagationConstant).re / 2,
      1e-11,
    );
  });

  test('a tiny loss keeps its digits', () => {
    expectNear(lineWith(1e-12, 0).at(1e10).attenuationConstant, 1e-14);
  });
});

test('a nearly total reflection keeps its digits', () => {
  const at = lossless.at(1e8);
  for (const ratio of [1e9, 1e20]) {
    for (const load of [50 * ratio, 50 / ratio]) {
      expectNear(at.standingWaveRatio(load), ratio);
      expectNear(at.returnLoss(load), 40 / Math.LN10 / ratio);
    }
  }
  // A short circuit behind a loss of 1e-13 nepers.
  expectNear(lineWith(1e-9, 0).at(1e8).standingWaveRatio(0, 0.01), 1e13);
});

test('quarter and half waves', () => {
  const ideal = lossless.at(1e8);
  expectNear(ideal.quarterWaveImpedance(100), 25);
  expectNear(ideal.halfWaveImpedance(LOAD), LOAD);
  expect(
    [ideal.quarterWaveImpedance(0), ideal.quarterWaveImpedance(Infinity), ideal.halfWaveImpedance(Infinity)].map(
      String,
    ),
  ).toEqual(['Infinity', '0', 'Infinity']);
  const at = lossy.at(1e6);
  expectNear(at.quarterWaveImpedance(LOAD), at.inputImpedance(at.wavelength / 4, LOAD));
  expectNear(at.halfWaveImpedance(0), at.inputImpedance(at.wavelength / 2, 0));
});

describe('limits', () => {
  test.each([
    [R, G],
    [R, 0],
    [0, G],
    [0, 0],
  ])('0 Hz is the limit of low frequencies, for R = %d and G = %d', (resistance, conductance) => {
    const figures = (frequency: number) => {
      const at = lineWith(resistance, conductance).at(frequency);
      const sizes = [
        at.characteristicImpedance,
        at.propagationConstant,
        at.inputImpedance(9, Infinity),
        at.inputImpedance(9, 0),
        at.quarterWaveImpedance(LOAD),
        at.halfWaveImpedance(LOAD),
      ].map((z) => z.abs());
      return [
        ...sizes,
        at.wavelength,
        at.phaseVelocity,
        at.groupVelocity,
        at.inputImpedance(9, LOAD).re,
        at.reflectionCoefficient(LOAD, 9).re,
      ];
    };
    const near = figures(1e-35);
    for (const [k, limit] of figures(0).entries()) {
      if (limit === Infinity) expect(near[k]).toBeGreaterThan(1e15);
      else expectNear(near[k], limit, 1e-9, 1);
    }
  });

  test('at 0 Hz a line is its resistance, under lowLoss too', () => {
    const at = lineWith(R, 0).at(0, { model: 'lowLoss' });
    expect([at.model, at.inputImpedance(10, 75)]).toEqual(['general', new Complex(80)]);
  });

  test.each([1e6, 1e308])('a lossy line of %d m hides its load', (length) => {
    const at = lossy.at(1e9);
    for (const load of [0, LOAD, Infinity]) {
      expectNear(at.inputImpedance(length, load), at.characteristicImpedance);
      expect([at.reflectionCoefficient(load, length).abs(), at.standingWaveRatio(load, length)]).toEqual([0, 1]);
    }
    expect(at.abcd(length)[0][0].abs()).toBe(Infinity);
    expect(lossy.sParameters([1e9], length).s21.at(0).abs()).toBe(0);
    expectNear(at.profile(length, { load: 0 }).current.at(0), at.characteristicImpedance.inv());
  });

  test('no valid input gives NaN', () => {
    const size = fc.integer({ min: -29, max: 29 }).map((exponent) => 10 ** exponent);
    const orZero = fc.oneof(fc.constantFrom(0, 5e-324), size);
    const constants = fc.record({ resistance: orZero, inductance: size, conductance: orZero, capacitance: size });
    const load = fc.oneof(fc.constantFrom(0, Infinity), fc.record({ re: orZero, im: size }));
    fc.assert(
      fc.property(
        constants,
        orZero,
        fc.constantFrom(...MODELS),
        orZero,
        load,
        (chosen, frequency, model, length, ending) => {
          const line = new TransmissionLine(chosen);
          const at = line.at(frequency, { model });
          const results = [
            line.sweep([frequency], { model, length, load: ending }),
            line.sParameters([frequency], length, { model }),
            [
              at.abcd(length),
              at.quarterWaveImpedance(ending),
              at.halfWaveImpedance(ending),
              at.towardLoad(length, { voltage: 1, current: 1 }),
            ],
          ];
          expect(JSON.stringify(results, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toContain('NaN');
        },
      ),
      { numRuns: 300 },
    );
  });
});

describe('voltage and current', () => {
  const at = lossy.at(3e7);
  // A forward wave of 2 V and a backward one of j0.5 V, both at the input.
  const exact = (position: number) => {
    const growth = at.propagationConstant.mul(position).exp();
    const [forward, backward] = [growth.inv().mul(2), growth.mul({ re: 0, im: 0.5 })];
    return { voltage: forward.add(backward), current: forward.sub(backward).div(at.characteristicImpedance) };
  };

  test('follow from those at either end', () => {
    for (const name of ['voltage', 'current'] as const) {
      expectNear(at.towardLoad(12, exact(0))[name], exact(12)[name]);
      expectNear(at.towardSource(12, exact(12))[name], exact(0)[name]);
    }
  });

  test('have one profile however the ends are given', () => {
    const loaded = { load: exact(12).voltage.div(exact(12).current), voltage: exact(0).voltage };
    for (const ends of [{ end: 'input', ...exact(0) }, { end: 'output', ...exact(12) }, loaded] as const) {
      const { positions, voltage, current } = at.profile(12, ends, { points: 5 });
      expect([...positions]).toEqual([0, 3, 6, 9, 12]);
      for (const [k, position] of positions.entries()) {
        expectNear(voltage.at(k), exact(position).voltage);
        expectNear(current.at(k), exact(position).current);
      }
    }
  });

  test('cannot be driven into a perfect short', () => {
    expect(() => lossless.at(0).profile(1, { load: 0 })).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  });
});

test("a sweep's load may depend on the frequency", () => {
  const { inputImpedance } = lossy.sweep([10, 20], { length: 0, load: (frequency) => ({ re: 1, im: frequency }) });
  expect([...inputImpedance.data]).toEqual([1, 10, 1, 20]);
});

describe('Touchstone', () => {
  test('is the file that scikit-rf read, and it read the right numbers', () => {
    const parameters = lossy.sParameters([0, 1e6, 2.4e9], 3.7, { referenceImpedance: 75 });
    parameters.s12.set(1, { re: 0.25, im: -1e-30 });
    parameters.s22.set(1, 0.5);
    const [{ frequencies, referenceImpedance, s }] = fixtures.touchstone;
    expect([frequencies, referenceImpedance]).toEqual([[0, 1e6, 2.4e9], 75]);
    for (const [at, name] of (['s11', 's12', 's21', 's22'] as const).entries()) {
      for (const k of [0, 1, 2]) {
        expectNear(parameters[name].at(k), s[k].flat()[at]);
        // The last digits may differ with the engine's sine.
        parameters[name].set(k, new Complex(...(s[k].flat()[at] as [number, number])));
      }
    }
    expect(toTouchstone(parameters, { comment: 'Port Impedance 1 2\n# GHz Y DB ! 50 Ω' })).toBe(
      readFixture('cable.s2p'),
    );
  });

  test('refuses what the format cannot hold', () => {
    expect(() => toTouchstone(lossy.sParameters([2, 2], 1))).toThrow(coded(RangeError, 'RANGE', 'frequencies[1]'));
    expect(() => toTouchstone(lossy.sParameters([], 1))).toThrow(coded(RangeError, 'LENGTH'));
    const parameters = lossy.sParameters([1], 1);
    parameters.s12.set(0, NaN);
    expect(() => toTouchstone(parameters)).toThrow(coded(RangeError, 'RANGE', 's12[0]'));
  });
});

test.each([
  [() => lineWith(-1, 0), 'RANGE', 'resistance'],
  [() => lineWith(0, Infinity), 'RANGE', 'conductance'],
  [() => new TransmissionLine({ inductance: 0, capacitance: C }), 'RANGE', 'inductance'],
  [() => new TransmissionLine({ inductance: L, capacitance: 1e-99 }), 'LIMIT', 'capacitance'],
  [() => lossy.at(-1), 'RANGE', 'frequency'],
  [() => lossy.at(1e300), 'LIMIT', 'frequency'],
  [() => lossy.at(1, { model: 'lossy' as never }), 'RANGE', 'model'],
  [() => lossy.at(1).inputImpedance(-1, 0), 'RANGE', 'length'],
  [() => lossy.at(1).inputImpedance(Infinity, 0), 'RANGE', 'length'],
  [() => lossy.at(1).inputImpedance(1, -50), 'RANGE', "load's resistance"],
  [() => lossy.at(1).inputImpedance(1, -Infinity), 'RANGE', 'load'],
  [() => lossy.at(1).returnLoss({ re: 1, im: NaN }), 'RANGE', 'load'],
  [() => lossless.at(1e9).abcd(1e308), 'LIMIT', 'wavelengths'],
  [() => lossy.at(1).profile(1, { load: 1, current: 1 } as never), 'RANGE', 'only one'],
  [() => lossy.at(1).profile(1, { load: 1 }, { points: 1e9 }), 'LIMIT', 'points'],
  [() => lossy.sweep([1, NaN]), 'RANGE', 'frequencies[1]'],
  [() => lossy.sParameters([1], 1, { referenceImpedance: 0 }), 'RANGE', 'referenceImpedance'],
])('refuses bad input %#', (call, code, message) => {
  expect(call).toThrow(coded(RangeError, code, message));
});
