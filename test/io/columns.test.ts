import { describe, expect, it } from 'vitest';
import { encodeSignal } from '../../lib/io/index.js';
import { lines, range, read, wave } from './support.js';

const HOUR = 3600;
const DAY = 86_400;

// The year, month, day, hour, minute and second, some seconds after the last days of 2023 begin.
const partsAt = (seconds: number) =>
  new Date(Date.UTC(2023, 11, 29) + 1000 * seconds).toISOString().split(/\D/).slice(0, 6);
const dayOfYear = (k: number) => (k < 3 ? `2023,${363 + k}` : `2024,${k - 2}`);
const month = (k: number) => `${2000 + Math.floor(k / 12)};${(k % 12) + 1}`;
const withWave = (head: string, make: (row: number) => unknown, delimiter = ',') =>
  lines(head, (k) => `${make(k)}${delimiter}${wave(k)}`);
const values = range(96, wave);

describe('the signal is found, with no warning, after', () => {
  it.each([
    ['a counter that wraps', withWave('Sample Index,v', (k) => k % 16), undefined],
    ['a counter and a clock', withWave('pkt,uptime_ms,v', (k) => `${k % 16},${5000 + 20 * k}`), 50],
    ['two clocks', withWave('time,seconds_elapsed,v', (k) => `${1.7e12 + 10 * k},${k / 100}`), 100],
    ['a time stamp with no name', withWave('', (k) => 1.7e12 + 10 * k), 100],
    ['a record number', withWave('time,RECORD,v', (k) => `${k / 4},${k + 77}`), 4],
    ['constants', withWave('station,lat,time,v', (k) => `7231,45.5,${k / 4}`), 4],
    ['a constant date', withWave('date,site,time,v', (k) => `2024-01-01,a,${k / 4}`), 4],
    ['a year and a month', withWave('Year;Month;v', month, ';'), 12],
    ['those and a decimal year', withWave('', (k) => `${month(k)};${(2000.042 + k / 12).toFixed(3)}`, ';'), 12],
    ['a year and a quarter', withWave('a,b,v', (k) => `${2000 + (k >> 2)},${(k % 4) + 1}`), 4],
    ['a day of the year', withWave('YEAR,DOY,v', dayOfYear), 1 / DAY],
    ['the parts of a date', withWave('', (k) => partsAt(k * HOUR).slice(0, 4)), 1 / HOUR],
    [
      'those with the day first',
      withWave('', (k) =>
        partsAt(k * DAY)
          .slice(0, 3)
          .reverse(),
      ),
      1 / DAY,
    ],
    ['the parts of a time of day', withWave('hour,minute,second,v', (k) => partsAt(k).slice(3)), 1],
    ['durations from pandas', withWave('time,v', (k) => `0 days 00:00:00.${String(100 + k).slice(1)}`), 100],
    ['durations from MATLAB', withWave('Time,v', (k) => `${k / 4} sec`), 4],
    ['single quotes', withWave("'Elapsed time','II'\n'seconds','mV'", (k) => (k / 360).toFixed(3)), 360],
    ['an interval for a unit', withWave("'sample interval','II'\n'0.008 sec','mV'", (k) => k), 125],
    ['a time before its date', withWave("'Time','II'", (k) => `'[10:00:00.${100 + k} 13/03/2021]'`), 1000],
    ['a rate in a sentence', lines('Sample Rate: 8000 Hz. Linear scale.\nLength: 96 samples.\n', wave), 8000],
    ['a rate under a short name', lines('# fs = 2 kHz', wave), 2000],
    [
      "LabVIEW's notes",
      withWave('Channels\t1\nDate\t2020/01/15\nDelta_X\t0.001\n***End***\nX_Value\tVoltage\tComment', () => '', '\t'),
      1000,
    ],
  ])('%s', (_, file, sampleRate) => {
    expect(read(file)).toMatchObject({ values, sampleRate, warnings: [] });
  });
});

it('blames a row of totals, and not the calendar above it', () => {
  expect(() => read(`${withWave('Year;Month;v', month, ';')}192336;624;0\n`)).toThrow('line 98');
});

describe('a name alone makes no column the time', () => {
  it.each([
    [lines('X-axis,Y-axis', (k) => `${wave(k)},${k % 2}`), undefined],
    [lines('time (s),x-axis (g),y-axis (g)', (k) => `${k / 100},${wave(k)},${k % 2}`), 100],
    [lines('time,hours,rain', (k) => `${k},${wave(k)},${k % 2}`), 1],
  ])('case %#', (file, sampleRate) => {
    expect(read(file)).toMatchObject({ values, sampleRate, warnings: [] });
  });

  it('and a column so named that does not rise gets a warning', () => {
    const warnings = [expect.stringContaining('"time"')];
    expect(read(lines('time,v', (k) => `${wave(k)},${k % 2}`))).toMatchObject({ values, warnings });
    expect(read(lines('v,time', (k) => `${wave(k)},${k % 2}`))).toMatchObject({ sampleRate: undefined, warnings });
  });
});

describe('a real signal is never passed over silently', () => {
  const beside = (name: string, make: (row: number) => number) =>
    read(withWave(`time,${name},v`, (k) => `${k / 100},${make(k)}`));

  it.each([
    ['a square wave', 'a', (k) => (k >> 2) % 2],
    ['pulses', 'a', (k) => Number(k % 8 === 0)],
    ['a triangle', 'a', (k) => Math.abs((k % 8) - 4)],
    ['a sawtooth', 'a', (k) => (k % 8) / 8],
    ['a sawtooth of whole millivolts', 'U (mV)', (k) => 32 * (k % 8)],
    ['a quantised tone', 'a', (k) => Math.round(2 * Math.sin(k / 9))],
    ['a tone on a steep trend', 'a', (k) => k / 2 + wave(k)],
    ['counts of events', 'count', (k) => (k * k) % 7],
  ])('%s is read', (_, name, make) => {
    expect(beside(name, make)).toMatchObject({ column: 2, warnings: [] });
  });

  it.each([
    ['a slow rise', 'a', (k) => Math.round(20 * (1 - Math.exp(-k / 30)))],
    ['a step', 'a', (k) => Number(k > 40)],
    ['a ramp of volts', 'U (V)', (k) => k / 8],
  ])('%s is read, with a warning', (_, name, make) => {
    expect(beside(name, make)).toMatchObject({ column: 2, warnings: [expect.stringContaining('only rises')] });
  });

  it.each([
    ['a ramp', (k) => k / 8],
    ['a sawtooth of integers', (k) => (4000 * k) % 65_536],
    ['a staircase', (k) => k >> 3],
  ])('%s may be a clock, and is passed over with a warning', (_, make) => {
    expect(beside('a', make)).toMatchObject({ column: 3, warnings: [expect.stringContaining('("a") is passed over')] });
  });

  it('a ramp with nothing after it is read', () => {
    expect(read(lines('time,a,b', (k) => `${k},${k / 8},7`))).toMatchObject({ column: 2, sampleRate: 1 });
  });

  it('a sawtooth with no header is no time', () => {
    expect(read(lines('', (k) => `${(k % 100) / 100},${wave(k)}`, 400))).toMatchObject({ column: 1, warnings: [] });
  });

  it('a channel that starts with a long silence gets a warning', () => {
    const file = lines('a,b', (k) => `${k < 9000 ? '0.000000000' : wave(k)},${wave(k)}`, 9100);
    expect(read(file).warnings).toEqual([expect.stringContaining('constant until line 9002')]);
  });

  it('a flat imaginary part is kept', () => {
    expect(
      read(
        lines('a,b', (k) => `${wave(k)},0`),
        { complex: true },
      ).values,
    ).toEqual(values.flatMap((x) => [x, 0]));
  });
});

describe('what is read gets a warning', () => {
  it.each([
    ['only rises', lines('v', (k) => k * k), {}],
    ['only rises', withWave('time,v', (k) => k / 4), { column: 1 }],
    ['counts rows', lines('v', (k) => k % 16), {}],
    ['in dB', lines('Sample Rate: 8000 Hz. Sample values on dB scale.\n', wave), {}],
    ['in dB', lines('level (dBFS)', wave), {}],
  ])('if it is or does this: %s, case %#', (warning, file, options) => {
    expect(read(file, options).warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe('tables as programs export them', () => {
  it.each([
    ["R's write.table", '"time" "v"', (k) => `"${k + 1}" ${k / 4} ${wave(k)}`, 4],
    ['the same with one column', '"v"', (k) => `"${k + 1}" ${wave(k)}`, undefined],
    ['the same with named rows', 'v\tw', (k) => `s${k}\t${wave(k)}\t${wave(k + 1)}`, undefined],
    ['names and units in comments', '#time v\n#s m/s', (k) => `${k / 4} ${wave(k)}`, 4],
    ['a clock of 16 bits that wraps', 'millis,v', (k) => `${(65_000 + 10 * k) % 65_536},${wave(k)}`, 100],
  ])('reads %s', (_, head, make, sampleRate) => {
    expect(read(lines(head, make))).toMatchObject({ name: 'v', sampleRate, warnings: [], values: range(96, wave) });
  });

  it.each([
    ['counts down', (k) => 400 - k],
    ['counts in even steps', (k) => (k + Math.floor(k / 17)) % 16],
  ])('passes over a column that %s', (warning, make) => {
    const signal = read(lines('left,v', (k) => `${make(k)},${wave(k)}`));
    expect(signal).toMatchObject({ name: 'v', warnings: [expect.stringContaining(warning)] });
  });

  it('warns of a chosen .npy column that only rises', () => {
    expect(read(encodeSignal(range(9, (k) => k * k)), { column: 1 }).warnings.join()).toContain('only rises');
  });
});
