import { expect, test } from 'vitest';
import { butter, Filter, firwin, iirnotch } from '../../lib/filter/index.js';
import { plotPoleZero, plotResponse } from '../../lib/plot/index.js';
import { coded } from '../support/errors.js';
import { scaleBy, vertices, wellFormed, words } from './support.js';

test('a response is 3 dB down at the cutoff', () => {
  const svg = wellFormed(plotResponse(butter(4, 200, { sampleRate: 1000 }), { title: 'Low <pass>' }));
  const [frequency, gain] = [scaleBy(svg, 'x', '0', '100'), scaleBy(svg, 'y', '0', '−20')];
  const cutoff = vertices(svg).find(({ x }) => frequency(x) >= 200);
  expect(gain(Number(cutoff?.y))).toBeCloseTo(-3, 0);
  expect(words(svg)).toEqual(expect.arrayContaining(['Gain (dB)', 'Group delay (samples)', 'Frequency (Hz)']));
});

test('a notch narrower than a pixel is not missed', () => {
  const svg = wellFormed(plotResponse(iirnotch(50, 30, { sampleRate: 48_000 }), { dynamicRange: 50 }));
  const lowest = Math.max(...vertices(svg).map(({ y }) => y));
  expect(scaleBy(svg, 'y', '0', '−20')(lowest)).toBeLessThan(-40);
});

test('a filter with no rate, no gain or a pole on the circle has a picture', () => {
  for (const filter of [Filter.fromCoefficients([0]), Filter.fromCoefficients([1], [1, -1])]) {
    for (const frequencyScale of ['linear', 'log'] as const) {
      expect(words(wellFormed(plotResponse(filter, { frequencyScale })))).toContain('Frequency (cycles/sample)');
    }
  }
});

test('poles are crosses and zeros are rings, each in its place', () => {
  const svg = wellFormed(plotPoleZero(Filter.fromSections([[1, 2, 1, 1, -1, 0.5]])));
  const [re, im] = [scaleBy(svg, 'x', '0.0', '1.0'), scaleBy(svg, 'y', '0.0', '1.0')];
  // The last of each shape is in the legend.
  const places = (shape: string) =>
    Array.from(svg.matchAll(new RegExp(`M([\\d.]+) ([\\d.]+)${shape}`, 'g')), ([, x, y]) => [re(+x), im(+y)]).slice(
      0,
      -1,
    );
  const near = (points: number[][]) => points.map((point) => point.map((value) => expect.closeTo(value, 2)));
  expect(places('m-4-4')).toEqual(
    near([
      [0.5, -0.5],
      [0.5, 0.5],
    ]),
  );
  expect(places('m-5 0')).toEqual(near([[-1, 0]]));
  expect(words(svg)).toContain('×2');
});

test('a zero that is far out is counted, and does not shrink the picture', () => {
  expect(words(wellFormed(plotPoleZero(firwin(21, 100, { sampleRate: 1000 }))))).toContain('1 too far out to show');
});

test('only a Filter is drawn', () => {
  for (const plot of [plotResponse, plotPoleZero]) {
    expect(() => plot({ b: [1], a: [1] } as never)).toThrow(coded(TypeError, 'TYPE', 'filter must be a Filter'));
  }
});
