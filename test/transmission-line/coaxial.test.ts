import { expect, test } from 'vitest';
import { CoaxialLine } from '../../lib/transmission-line/index.js';
import { coded } from '../support/errors.js';
import { expectNear, fixtures } from './support.js';

const shape = { innerRadius: 1e-3, outerRadius: 3e-3 };

test("the skin effect matches mpmath's Bessel functions from DC to 100 GHz", () => {
  for (const { shape: options, capacitance, rows } of fixtures.coaxial) {
    for (const [frequency, resistance, inductance, groupVelocity] of rows) {
      const at = new CoaxialLine(options).at(frequency);
      expectNear(at.resistance, resistance, 1e-14);
      expectNear(at.inductance, inductance, 1e-14);
      expectNear(at.capacitance, capacitance, 1e-14);
      expectNear(at.groupVelocity, groupVelocity, 1e-11);
    }
  }
});

test('a skin thinner than rounding gives the surface resistance', () => {
  const surface = Math.sqrt((Math.PI * 1e30 * 1.25663706212e-6) / 1e30);
  expectNear(
    new CoaxialLine({ ...shape, conductivity: 1e30 }).at(1e30).resistance,
    (surface / (2 * Math.PI)) * (1e3 + 1e3 / 3),
  );
});

test('dielectric loss uses ω, not f', () => {
  const line = new CoaxialLine({ ...shape, relativePermittivity: 2.25, lossTangent: 1e-3 });
  expectNear(line.at(1e9).conductance, 7.158903893e-4, 1e-9);
  // With no other loss, nothing depends on the frequency, down to DC.
  expectNear(line.at(0).characteristicImpedance, line.at(1e9).characteristicImpedance);
  expectNear(line.at(0).groupVelocity, line.at(1e9).groupVelocity, 1e-11);
});

test('fixed losses are kept, and the ideal model has perfect conductors', () => {
  expect(new CoaxialLine({ ...shape, resistance: 2, conductance: 3 }).at(1e6)).toMatchObject({
    resistance: 2,
    conductance: 3,
  });
  const line = new CoaxialLine({
    ...shape,
    relativePermittivity: 4,
    relativePermeability: 9,
    conductivity: 1e6,
    lossTangent: 0.1,
  });
  const at = line.at(1e3, { model: 'ideal' });
  expectNear(at.phaseVelocity, 299792458 / 6);
  expectNear(at.characteristicImpedance, 1.5 * 59.9584916 * Math.log(3), 1e-9);
  expectNear(line.cutoffFrequency, 299792458 / 6 / (Math.PI * 4e-3));
});

test('the radius for an impedance', () => {
  // The 7 mm precision air line.
  expectNear(CoaxialLine.innerRadiusFor(50, { outerRadius: 3.5e-3 }), 1.52e-3, 2e-4);
  const known = { innerRadius: 0.3e-3, relativePermittivity: 2.25 };
  expectNear(new CoaxialLine({ ...known, outerRadius: CoaxialLine.outerRadiusFor(75, known) }).nominalImpedance, 75);
  expect(() => CoaxialLine.outerRadiusFor(1e6, known)).toThrow(coded(RangeError, 'RANGE', 'outer radius'));
  expect(() => CoaxialLine.innerRadiusFor(-50, { outerRadius: 1 })).toThrow(coded(RangeError, 'RANGE', 'impedance'));
});

test.each([
  [{ outerRadius: 1e-3 }, 'outerRadius must be above innerRadius'],
  [{ innerRadius: 0 }, 'innerRadius'],
  [{ relativePermittivity: -2 }, 'relativePermittivity'],
  [{ relativePermeability: NaN }, 'relativePermeability'],
  [{ conductivity: Infinity }, 'conductivity'],
  [{ shieldThickness: 0 }, 'shieldThickness'],
  [{ lossTangent: -1e-3 }, 'lossTangent'],
  [{ resistance: 1, conductivity: 1 }, 'only one of resistance and conductivity'],
  [{ conductance: 1, lossTangent: 1 }, 'only one of conductance and lossTangent'],
])('refuses %j', (options, message) => {
  expect(() => new CoaxialLine({ ...shape, ...options })).toThrow(coded(RangeError, 'RANGE', message));
});

test('the low-loss model is refused where it would overflow', () => {
  const line = new CoaxialLine({ innerRadius: 1e-30, outerRadius: 2e-30, conductivity: 1e-30 });
  expect(() => line.sParameters([1e-30], 1, { model: 'lowLoss' })).toThrow(coded(RangeError, 'LIMIT', 'lowLoss'));
});
