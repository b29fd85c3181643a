import { describe, expect, it } from 'vitest';
import { coded } from '../support/errors.js';
import { lines, range, read, wave } from './support.js';

const DAY = 86_400;
const YEAR = 365.2425 * DAY;
const table = (name: string, times: (string | number)[]) =>
  `${name}\tlevel\n${times.map((time, row) => `${time}\t${(row * row) % 5}\n`).join('')}`;

describe('numeric times', () => {
  it.each([
    ['Time', range(50, (k) => k * 0.001), 1000, 'second'],
    ['t', range(4000, (k) => (k / 48_000).toFixed(6)), 48_000, 'second'],
    ['t', range(4000, (k) => (k / 44_100).toExponential(5)), 44_100, 'second'],
    ['Time (µs)', range(9, (k) => 5 * k - 20), 200_000, 'second'],
    ['time_ms', range(9, (k) => 3 * k), 1 / 0.003, 'second'],
    ['timestamp', range(500, (k) => (1.7e9 + k / 100).toFixed(2)), 100, 'second'],
    ['timestamp', range(9, (k) => 1.7e12 + 20 * k), 50, 'second'],
    ['TimeMs', range(9, (k) => 10 * k), 100, 'second'],
    ['YEAR', range(9, (k) => 1700 + k), 1, 'year'],
    ['hours', range(9, (k) => k / 4), 4, 'hour'],
    ['Date', range(9, (k) => 45_000 + 7 * k), 1 / (7 * DAY), 'second'],
    ['decimal date', range(30, (k) => (1958 + k / 12).toFixed(4)), 12, 'year'],
  ])('%s, case %#', (name, times, sampleRate, timeUnit) => {
    expect(read(table(name, times))).toMatchObject({ sampleRate, timeUnit, column: 2, warnings: [] });
  });

  it.each(['offset', 'Time (ticks)'])('says that it takes %s for seconds', (name) => {
    expect(read(table(name, [0, 0.5, 1]))).toMatchObject({
      sampleRate: 2,
      warnings: [expect.stringContaining('in seconds')],
    });
  });

  it('gives the first time', () => {
    expect(read(table('Time (ms)', [-20, -10, 0])).startTime).toBe(-0.02);
  });

  it('takes an index, or a temperature, for no time', () => {
    expect(read(table('index', [1, 2, 3]))).toMatchObject({ column: 2, sampleRate: undefined });
    expect(read(table('T', [21, 20, 22, 19]))).toMatchObject({ column: 1, sampleRate: undefined });
  });

  it('obeys timeColumn', () => {
    expect(read(table('time', [1, 2, 3]), { timeColumn: false })).toMatchObject({ column: 1, sampleRate: undefined });
    expect(read('v,when\n5,0\n3,0.5\n', { timeColumn: 'when' })).toMatchObject({ column: 1, sampleRate: 2 });
  });
});

describe('dates', () => {
  it.each([
    [['2024-02-28', '2024-02-29', '2024-03-01'], DAY],
    [['2024/1/9', '2024/1/16', '2024/1/23'], 7 * DAY],
    [['20231231', '20240101', '20240102'], DAY],
    [['11.01.2024', '12.01.2024', '13.01.2024'], DAY],
    [['1/31/24', '2/1/24', '2/2/24'], DAY],
    [['01/01/2001', '01/01/2002', '01/01/2003'], YEAR],
    [['31-Dec-99', '01-Jan-00', '02-Jan-00'], DAY],
    [['Mon, January 1, 2024', 'Tue, January 2, 2024'], DAY],
    [['2023-01-31', '2023-02-28', '2023-03-31', '2023-04-30'], YEAR / 12],
    [['1749-11', '1749-12', '1750-01'], YEAR / 12],
    [['Jan 2023', 'Feb 2023', 'Mar 2023'], YEAR / 12],
    [['2023-Q3', '2023-Q4', '2024-Q1'], YEAR / 4],
    [['2024-01-01T23:59:59.998Z', '2024-01-01T23:59:59.999Z', '2024-01-02T00:00:00.000Z'], 0.001],
    [['2024-03-31 01:00+01:00', '2024-03-31 03:00+02:00', '2024-03-31 04:00+02:00'], 3600],
    [['1/13/2024 11:30 AM', '1/13/2024 12:00 PM', '1/13/2024 12:30 PM', '1/13/2024 1:00 PM'], 1800],
    [['23:59:58', '23:59:59', '00:00:00'], 1],
    [['00:59,5', '01:00,0', '01:00,5'], 0.5],
  ])('%j', (times, step) => {
    const { sampleRate, ...rest } = read(table('date', times));
    expect((sampleRate ?? 0) * step).toBeCloseTo(1, 14);
    expect(rest).toMatchObject({ column: 2, timeUnit: 'second', warnings: [] });
  });

  it('joins a date and a time of day', () => {
    expect(read('Date,Time,v\n2024-01-01,12:00,1\n2024-01-02,00:00,2\n2024-01-02,12:00,1\n').sampleRate).toBe(2 / DAY);
  });

  it('lets the spacing settle the order of day and month, and otherwise asks', () => {
    const months = range(14, (k) => `${(k % 12) + 1}/1/${2020 + Math.floor(k / 12)}`);
    expect(read(table('date', months)).sampleRate).toBe(12 / YEAR);
    const short = table('date', months.slice(0, 5));
    expect(() => read(short)).toThrow(coded(SyntaxError, 'FORMAT', 'the day or with the month'));
    expect(read(short, { dateOrder: 'dmy' }).sampleRate).toBe(1 / DAY);
  });

  it('refuses a date that does not exist', () => {
    const file = table('date', ['2023-02-27', '2023-02-28', '2023-02-29', '2023-03-01', '2023-03-02']);
    expect(() => read(file)).toThrow('line 4: the time in column 1 ("date") is "2023-02-29"');
  });
});

describe('even times that are coarsely printed', () => {
  const clock = (seconds: number) => new Date(1.7e12 + 1000 * seconds).toISOString();

  it.each([
    ['to three digits', range(2001, (k) => ((k - 1000) / 40_000).toExponential(2)), 40_000],
    ['to four digits, with no zeros at the end', range(6000, (k) => Number((k / 44_100).toPrecision(4))), 44_100],
    ['to less than a step', range(400, (k) => (k / 700).toFixed(3)), 700],
    ['cut down to milliseconds', range(2000, (k) => (Math.floor(k / 1.024) / 1000).toFixed(3)), 1024],
    ['as Unix seconds', range(400, (k) => 1.7e9 + Math.floor(k / 5)), 5],
    ['as whole seconds of a date', range(400, (k) => clock((k + 3) / 10).slice(0, 19)), 10],
    ['as whole minutes of a date', range(400, (k) => clock(10 * k).slice(0, 16)), 0.1],
  ])('%s', (_, times, sampleRate) => {
    expect(read(table('time', times))).toMatchObject({ sampleRate, column: 2, warnings: [] });
  });

  it('say when they fix the rate only roughly', () => {
    const { warnings } = read(
      table(
        'time',
        range(42, (k) => Math.floor(k / 10)),
      ),
    );
    expect(warnings).toEqual([expect.stringContaining('gives the rate only to')]);
  });

  it.each([
    ['one lost row', range(400, (k) => (k < 200 ? k : k + 1))],
    ['rows lost here and there', range(400, (k) => k + [30, 50, 200, 390].filter((row) => k > row).length)],
    ['weekdays', range(400, (k) => k + 2 * Math.floor(k / 5))],
    ['a gap among rounded times', range(400, (k) => Math.floor((k < 200 ? k : k + 30) / 4))],
  ])('do not excuse %s', (_, times) => {
    expect(() => read(table('time', times))).toThrow(coded(SyntaxError, 'UNEVEN'));
  });

  it('are doubted where a label repeats with them', () => {
    const file = lines('time,channel,v', (k) => `${k >> 1},${'ab'[k % 2]},${wave(k >> 1)}`, 400);
    expect(read(file).warnings).toEqual([expect.stringContaining('each time has 2 rows')]);
  });
});

describe('uneven spacing', () => {
  it.each([
    [[0, 1, 2, 4, 5], 'line 5: uneven spacing: the time advances by 2, where the usual step is 1'],
    [[0, 1, 2, 100, 101], 'line 5'],
    [[0, 1, 1, 2], 'line 4: uneven spacing: the time repeats'],
    [[3, 2, 1], 'the time goes back by 1'],
    [['2024-01-04', '2024-01-05', '2024-01-08', '2024-01-09'], 'line 4: uneven spacing: the time advances by 3 days'],
    [['2024-01', '2024-02', '2024-04', '2024-05'], 'line 4'],
  ])('%j is an error, or with a rate a warning', (times, message) => {
    expect(() => read(table('time', times))).toThrow(coded(SyntaxError, 'UNEVEN', message));
    const expected = { sampleRate: 7, warnings: [expect.stringContaining(message)] };
    expect(read(table('time', times), { sampleRate: 7 })).toMatchObject(expected);
  });

  it('finds a gap in a column with no name', () => {
    const file = table('', [0, 0.1, 0.2, 0.4, 0.5]).replace(/.*\n/, '');
    expect(() => read(file)).toThrow(coded(SyntaxError, 'UNEVEN', 'If column 1 is not the time'));
  });

  it('advises a rate for a lone gap, but not for a step that varies', () => {
    expect(() =>
      read(
        table(
          'time',
          range(99, (k) => (k < 50 ? k : k + 1)),
        ),
      ),
    ).toThrow('sampleRate option');
    const variable = table(
      'time',
      range(99, (k) => (k < 50 ? k : 9 * k - 400)),
    );
    expect(() => read(variable)).toThrow(/uneven spacing(?!.*option).*Resample/);
  });

  it('takes a noted rate for times that come in bursts', () => {
    const file = lines('% Sample Rate = 250 Hz\nv,timestamp', (k) => `${wave(k)},${1.7e9 + (k >> 3) * 0.032}`, 800);
    expect(read(file)).toMatchObject({ sampleRate: 250, warnings: [expect.stringContaining('noted rate')] });
  });

  it('warns of jitter, and of a rate that changes', () => {
    expect(read(table('time', [0, 1, 2.15, 3, 4, 5])).warnings[0]).toMatch(/^line [45]: uneven spacing/);
    const times = range(5000, (k) => (k < 2500 ? 100 * k : 101 * k - 2500));
    expect(read(table('time', times)).warnings[0]).toMatch(/^line 250\d: uneven spacing: the time has drifted/);
  });
});
