import { crc32, inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { plotCorrelation, plotRoots, plotSpectrogram, plotSpectrum } from '../../lib/plot/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { ramp, scaleBy, texts, vertices, wellFormed, words } from './support.js';

describe('plotSpectrum', () => {
  const frequencies = [0, 1000, 2000, 3000];
  const heights = (svg: string, a: string, b: string) =>
    vertices(svg).map(({ y }) => Math.round(scaleBy(svg, 'y', a, b)(y)) + 0);

  it('takes 10 log of power and 20 log of amplitude', () => {
    const values = [1, 0.1, 0.01, 0.1];
    expect(heights(plotSpectrum({ frequencies, power: values }), '0', '−20')).toEqual([0, -10, -20, -10]);
    expect(heights(plotSpectrum({ frequencies, amplitudes: values }), '0', '−20')).toEqual([0, -20, -40, -20]);
  });

  it.each([
    [{}, 'Power density (dB/Hz)'],
    [{ unit: 'V' }, 'Power density (dB re 1 V²/Hz)'],
    [{ unit: 'V', scale: 'log', scaling: 'spectrum' }, 'Power (V²)'],
    [{ timeUnit: 'year', scale: 'linear' }, 'Frequency (cycles/year)'],
  ])('names its axes for %j', (options, title) => {
    expect(words(wellFormed(plotSpectrum({ frequencies, power: [0, 1, 2, 3] }, options)))).toContain(title);
  });

  it('fits its height to the band, and labels only the peaks in it', () => {
    const options = { minFrequency: 1000, scale: 'linear', peaks: [{ frequency: 0 }, { frequency: 2040 }] } as const;
    const svg = plotSpectrum({ frequencies, power: [1e6, 1, 5, 2] }, options);
    expect(words(svg).filter((word) => word.endsWith('Hz'))).toEqual(['2.04 kHz']);
    expect(heights(svg, '0', '5').slice(1)).toEqual([1, 5, 2]);
  });

  it('draws a two-sided spectrum from left to right', () => {
    const svg = plotSpectrum({ frequencies: [0, 1, -2, -1], power: [3, 4, 1, 2] }, { scale: 'linear' });
    expect(heights(svg, '0.0', '4.0')).toEqual([1, 2, 3, 4]);
  });

  it('lets no two labels collide', () => {
    const peaks = Array.from({ length: 30 }, (_, index) => ({ frequency: 500 + 3 * index }));
    const svg = plotSpectrum({ frequencies: ramp(1000), power: ramp(1000).fill(1) }, { peaks });
    const labels = texts(svg).filter(({ text }) => / Hz$/.test(text));
    expect(labels.length).toBeGreaterThan(0);
    for (const a of labels)
      expect(labels.filter((b) => Math.abs(a.x - b.x) < 40 && Math.abs(a.y - b.y) < 12)).toEqual([a]);
  });

  it.each(['linear', 'log', 'db'] as const)('draws silence on a %s axis', (scale) => {
    const svg = plotSpectrum(
      { frequencies, power: [0, 0, 0, 0] },
      { scale, frequencyScale: 'log', peaks: [{ frequency: 1e3 }] },
    );
    expect(words(wellFormed(svg))).toContain('Frequency (kHz)');
  });
});

describe('plotCorrelation', () => {
  it('labels the largest magnitude, in time or in samples', () => {
    const lags = [-1, 0, 1];
    const values = [0.5, 0.1, -0.75];
    expect(words(wellFormed(plotCorrelation({ lags, times: [-0.002, 0, 0.002], values })))).toContain('−0.75 at 2 ms');
    expect(words(plotCorrelation({ lags, times: lags, values }, { peakLag: -1 }))).toContain('0.5 at −1 samples');
    expect(words(plotCorrelation({ lags: [0], times: [0], values: [{ re: 3, im: 4 }] }))).toContain('5 at 0 samples');
  });
});

describe('plotSpectrogram', () => {
  /** The shades of the first PNG in a picture, row by row, after checking its sums. */
  function raster(svg: string) {
    const png = Buffer.from(/base64,([^"]*)/.exec(svg)?.[1] ?? '', 'base64');
    const chunks: Record<string, Buffer> = {};
    for (let start = 8; start < png.length; start += 12 + png.readUInt32BE(start)) {
      const end = start + 8 + png.readUInt32BE(start);
      expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(start + 4, end)));
      chunks[png.toString('latin1', start + 4, start + 8)] = png.subarray(start + 8, end);
    }
    const [width, height, rows] = [chunks.IHDR.readUInt32BE(0), chunks.IHDR.readUInt32BE(4), inflateSync(chunks.IDAT)];
    return Array.from({ length: height }, (_, row) => [
      ...rows.subarray(row * (width + 1) + 1, (row + 1) * (width + 1)),
    ]);
  }

  it('has time across, frequency up, and shades that are even in decibels', () => {
    const power = [1, 0, 0.1, 1e-4, 1e-9, 1e-2];
    const svg = plotSpectrogram({ times: [1, 2, 3], frequencies: [0, 100], power }, { dynamicRange: 50 });
    const rows = raster(wellFormed(svg));
    expect(rows[0]).toEqual([0, 51, 153]);
    expect(rows.at(-1)).toEqual([255, 204, 0]);
    expect(words(svg)).toEqual(expect.arrayContaining(['−50', 'Power density (dB/Hz)', 'Time (s)']));
  });

  it('keeps one cell among many, and stays under 1 MB at its largest', () => {
    const power = new Float64Array(1100 * 600).fill(1e-9);
    power[825 * 600 + 150] = 1;
    const svg = plotSpectrogram({ times: ramp(1100), frequencies: ramp(600), power }, { width: 4096, height: 4096 });
    expect(svg.length).toBeLessThan(1e6);
    const rows = raster(svg);
    const row = rows.findIndex((shades) => shades.includes(255));
    expect(rows[row].indexOf(255) / rows[0].length).toBeCloseTo(0.75, 2);
    expect(row / rows.length).toBeCloseTo(0.75, 2);
  });

  it('reads options that are inherited', () => {
    const cell = { times: [0], frequencies: [0], power: [1] };
    expect(words(plotSpectrogram(cell, Object.create({ title: 'Shared' })))).toContain('Shared');
  });

  it('draws one silent cell, and refuses a grid of the wrong size', () => {
    expect(raster(wellFormed(plotSpectrogram({ times: [0], frequencies: [0], power: [0] })))[0]).toEqual([0]);
    expect(() => plotSpectrogram({ times: [0], frequencies: [0, 1], power: [0] })).toThrow(coded(RangeError, 'LENGTH'));
  });
});

describe('plotRoots', () => {
  it.each([1, 1e-30, 1e300])('has one scale on both axes, at size %d', (size) => {
    const [origin, right, up] = vertices(wellFormed(plotRoots({ roots: [0, 3 * size, { re: 0, im: size }] })));
    expect((right.x - origin.x) / (origin.y - up.y)).toBeCloseTo(3, 3);
  });

  it('marks repeated roots, wide radii and infinite roots', () => {
    const svg = plotRoots({ roots: [1, 1, -1, Infinity], radii: [0, 0, 0.2, Infinity], multiplicities: [2, 2, 1, 1] });
    expect(words(wellFormed(svg)).filter((word) => /×|finite/.test(word))).toEqual([
      '×2',
      '1 not finite, and not shown',
    ]);
    const [unit, disc] = Array.from(svg.matchAll(/<circle [^>]*? r="(.*?)"/g), (match) => Number(match[1]));
    expect(disc / unit).toBeCloseTo(0.2, 3);
  });

  it.each([[[]], [[0]], [[5, 5]], [[1, 1 + 2 ** -52]], [[-1.7e308, 1.7e308]], [[5e-324]]])('draws %j', (roots) => {
    expect(vertices(wellFormed(plotRoots({ roots }))).length > 0).toBe(roots.length > 0);
  });

  it('stays under 1 MB', () => {
    const roots = ComplexArray.wrap(randomDoubles(100_000));
    const twos = ramp(roots.length).fill(2);
    expect(plotRoots({ roots, radii: twos, multiplicities: twos }, { width: 4096, height: 4096 }).length).toBeLessThan(
      1e6,
    );
  });
});
