import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type AxisOptions, plotLines, stackPlots } from '../../lib/plot/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { ramp, scaleBy, vertices, wellFormed, words } from './support.js';

describe('plotLines', () => {
  it('puts points where the labels say', () => {
    const svg = wellFormed(plotLines([{ x: [0, 3, 10], y: [-4, 7, 2] }]));
    const [x, y] = [scaleBy(svg, 'x', '0', '10'), scaleBy(svg, 'y', '−4', '6')];
    expect(vertices(svg).flatMap((vertex) => [x(vertex.x), y(vertex.y)])).toEqual(
      [0, -4, 3, 7, 10, 2].map((value) => expect.closeTo(value, 2)),
    );
  });

  it.each<[number, number, AxisOptions, string[]]>([
    [0, 24e3, { label: 'f', unit: 'Hz' }, ['0', '24', 'f (kHz)']],
    [0, 4e-6, { unit: 's' }, ['0.5', '4.0', 'µs']],
    [0, 3e-7, { label: 'P', unit: 'V²' }, ['300', 'P (×10^−9 V²)']],
    [1700, 2008, { unit: 'years' }, ['1700', '2000', 'years']],
    [1e9, 1e9 + 40, { unit: 'Hz' }, ['1.00000001', 'GHz']],
    [20, 2e4, { unit: 'Hz', scale: 'log' }, ['20', '100', '2k', '20k']],
    [1e-12, 1, { scale: 'log' }, ['10^−12', '10^0']],
    [2, 9, { scale: 'log' }, ['2', '9']],
  ])('labels %d to %d', (min, max, x, expected) => {
    expect(words(plotLines([{ x: [min, max], y: [0.1, 0.2] }], { x }))).toEqual(expect.arrayContaining(expected));
  });

  it('leaves a gap at a NaN', () => {
    const svg = plotLines([{ x: ramp(5), y: [1, 2, Number.NaN, 2, 1] }]);
    expect(vertices(svg).map(({ command }) => command)).toEqual(['M', 'L', 'M', 'L']);
  });

  it('keeps one spike among many points', () => {
    const y = randomDoubles(200_000);
    y[123_456] = 50;
    const svg = plotLines([{ x: ramp(y.length), y }]);
    const top = vertices(svg).reduce((a, b) => (a.y <= b.y ? a : b));
    expect(scaleBy(svg, 'y', '0', '40')(top.y)).toBeCloseTo(50, 1);
    expect(scaleBy(svg, 'x', '0', '100000')(top.x) / 123_456).toBeCloseTo(1, 4);
  });

  it('stays under 1 MB at its largest, for points in no order', () => {
    const series = [1, 2].map((seed) => ({ x: randomDoubles(45_000, seed), y: randomDoubles(45_000, seed + 2) }));
    expect(plotLines(series, { width: 4096, height: 4096 }).length).toBeLessThan(1e6);
  });

  it('draws any doubles on any axes', () => {
    const values = fc.array(fc.double(), { minLength: 3, maxLength: 3 });
    const scale = fc.constantFrom('linear', 'log');
    const draws = (x, y, across, up) =>
      void wellFormed(plotLines([{ x, y }], { x: { scale: across }, y: { scale: up } }));
    fc.assert(fc.property(values, values, scale, scale, draws), { numRuns: 500 });
    draws([0, 0, 0], [5, 5, 5], 'log', 'linear');
    draws([-1.7e308, 0, 1.7e308], [5e-324, 1e-323, 0], 'linear', 'log');
    wellFormed(plotLines([]));
    wellFormed(plotLines([{ x: [1, 2], y: [1, 2] }], { x: { min: 5 }, y: { max: -5 } }));
  });

  it("keeps users' text as text", () => {
    const text = '</text><script>"&\u0000\ud800';
    const svg = wellFormed(
      plotLines([{ x: [0], y: [0], label: text }], { title: text, x: { label: text.repeat(1e5) } }),
    );
    expect(svg).not.toMatch(/<script|\0|\p{Cs}/u);
    expect(svg.length).toBeLessThan(9000);
  });

  it('checks its arguments', () => {
    const line = { x: [0], y: [0] };
    expect(() => plotLines(line)).toThrow(coded(TypeError, 'TYPE', 'series'));
    expect(() => plotLines([{ x: [0], y: [] }])).toThrow(coded(RangeError, 'LENGTH', 'series[0].y'));
    expect(() => plotLines(Array(9).fill(line))).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => plotLines([line], { width: 10 })).toThrow(coded(RangeError, 'RANGE', 'width'));
    expect(() => plotLines([line], { x: { min: 1, max: 1 } })).toThrow(coded(RangeError, 'RANGE', 'x.max'));
    expect(() => plotLines([line], { y: { scale: 'log', min: 0 } })).toThrow(coded(RangeError, 'RANGE', 'y.min'));
  });
});

it('stacks pictures', () => {
  const svg = wellFormed(stackPlots([plotLines([], { height: 300 }), plotLines([], { width: 900, height: 200 })]));
  expect(svg).toMatch(/^<svg [^>]*width="900" height="500".*translate\(0 300\)/s);
  expect(stackPlots(Array(600).fill(plotLines([], { height: 200 })))).toContain('height="120000"');
  expect(() => stackPlots(['<p>'])).toThrow(coded(RangeError, 'RANGE', 'plots[0]'));
});
