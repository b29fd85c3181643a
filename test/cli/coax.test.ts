import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CoaxialLine, toTouchstone } from '../../lib/transmission-line/index.js';
import { argand, argandJson, scratchFolder } from '../support/command.js';
import { expectNear, fixtures } from '../transmission-line/support.js';

const words = (text: string) => ['coax', ...text.split(' ')];
const CABLE =
  '--inner-radius 0.45mm --outer-radius 1.47mm --permittivity 2.25 --conductivity 5.8e7 --loss-tangent 2e-4';
const AIR = '--inner-radius 1mm --impedance 50';
const [{ shape, rows }] = fixtures.coaxial;

test("prints a line's figures", async () => {
  const figures = await argandJson(words(`${CABLE} --frequency 1GHz`));
  const [, resistance, inductance] = rows.find(([frequency]: number[]) => frequency === 1e9);
  expectNear(figures.resistance, resistance);
  expectNear(figures.inductance, inductance);

  const { stdout } = await argand(words(`${AIR} --frequency 299792458 --length 25cm --load 100`));
  for (const line of [/Wavelength +1 m\n/, /Input impedance +25\b/, /Standing-wave ratio +2\n/])
    expect(stdout).toMatch(line);
});

test.each([
  ['10m', 10],
  ['10', 10],
  ['1e1 mm', 0.01],
  ['2ft', 0.6096],
])('reads a length of %s', async (text, metres) => {
  expect((await argandJson([...words(`${AIR} --frequency 1 --length`), text])).length).toBe(metres);
});

test('sweeps to CSV, Touchstone and a picture', async () => {
  const [csv, s2p, svg] = ['a.csv', 'a.s2p', 'a.svg'].map((name) => join(scratchFolder(), name));
  const sweep = words(`${CABLE} --from 1M --to 1G --points 4 --log --length 2m --load 30-12j --reference 75`);
  expect(await argand([...sweep, '--out', csv, '--touchstone', s2p, '--plot', svg])).toMatchObject({
    status: 0,
    stderr: '',
  });

  const frequencies = [1e6, 1e7, 1e8, 1e9];
  const line = new CoaxialLine(shape);
  const [header, ...cells] = readFileSync(csv, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  const column = (name: string) => cells.map((row) => Number(row[header.indexOf(name)]));
  expect(column('frequency')).toEqual(frequencies);
  expect(column('inputImpedanceIm')).toEqual(
    frequencies.map((f) => line.at(f).inputImpedance(2, { re: 30, im: -12 }).im),
  );
  expect(readFileSync(s2p, 'utf8')).toContain(
    toTouchstone(line.sParameters(frequencies, 2, { referenceImpedance: 75 })),
  );
  expect(readFileSync(svg, 'utf8')).toMatch(/Attenuation.*Input impedance.*Return loss/s);
});

test.each([
  [`${AIR} --frequency 100M --length 5 --load open`, /Voltage.*Current/s],
  [`${CABLE} --frequency 0 --length 5 --load short`, /Voltage.*Current/s],
  // The poles run off the chart, whose unit would otherwise be the kilohm.
  [`${AIR} --from 0 --to 500M --length 2 --load open`, /Input impedance \(Ω\)/],
  [`${CABLE} --from 0 --to 1M`, /Characteristic impedance/],
  [`${AIR} --from 1 --to 1M --log --length 0 --load open`, /Return loss/],
])('draws and prints the limits of %s', async (flags, labels) => {
  const svg = join(scratchFolder(), 'a.svg');
  const { status, stdout } = await argand([...words(flags), '--plot', svg]);
  expect(status).toBe(0);
  expect(readFileSync(svg, 'utf8')).toMatch(labels);
  expect(stdout + readFileSync(svg, 'utf8')).not.toMatch(/NaN|Infinity/);
});

test('warns where the low-loss model does not hold', async () => {
  const warnings = async (band: string) => (await argand(words(`${CABLE} --model lowLoss ${band}`))).stderr;
  expect(await warnings('--from 10 --to 1G --log --points 9')).toContain('at 100 kHz the loss is not low');
  expect(await warnings('--from 0 --to 1G --points 3')).toBe('');
});

test('warns above the cutoff', async () => {
  expect((await argand(words(`${CABLE} --frequency 40G`))).stderr).toContain('above about 33 GHz');
});

test.each([
  ['--frequency 1G --impedance 50', 'give two of'],
  ['--inner-radius 2mm --outer-radius 1mm --frequency 1', '--outer-radius must be above --inner-radius'],
  [AIR, 'give --frequency, or --from and --to'],
  [`${AIR} --frequency 1 --from 1`, 'cannot be used with'],
  [`${AIR} --frequency -1`, 'negative'],
  [`${AIR} --frequency 1e31`, 'at most'],
  [`${AIR} --from 2 --to 1`, '--to must be above --from'],
  [`${AIR} --from 0 --to 1 --log`, '--from must be above zero'],
  [`${AIR} --frequency 1 --resistance 1 --conductivity 1`, 'only one of --resistance and --conductivity'],
  [`${AIR} --frequency 1 --length 3yd`, 'must be a length'],
  [`${AIR} --frequency 1 --load 50`, '--load needs --length'],
  [`${AIR} --frequency 1 --length 1 --load fifty`, '--load must be'],
  [`${AIR} --frequency 1 --plot a.svg`, 'needs --length and --load'],
])('%s is bad usage, and writes nothing', async (flags, message) => {
  const out = join(scratchFolder(), 'a.csv');
  expect(await argand([...words(flags), '--out', out])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(out)).toBe(false);
});
