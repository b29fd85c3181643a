// Generators of valid files. Each gives the bytes, the options to read them with, and what they must read as.
import { tar } from '../../io/support.js';
import type { Dice } from './fuzz.js';

const text = (characters: string) => [...Buffer.from(characters, 'latin1')];
const GUID_END = [0x80, 0, 0, 0xaa, 0, 0x38, 0x9b, 0x71];

function number(type: string, value: number, isLittle: boolean): number[] {
  const view = new DataView(new ArrayBuffer(8));
  const size = Number(type.slice(1));
  if (type === 'f4') view.setFloat32(0, value, true);
  else if (type === 'f8') view.setFloat64(0, value, true);
  else view.setBigInt64(0, BigInt(value), true);
  const bytes = [...new Uint8Array(view.buffer, 0, size)];
  return isLittle ? bytes : bytes.reverse();
}

function sample(dice: Dice, type: string): number {
  if (type[0] === 'f') return (type === 'f4' ? Math.fround : Number)(2 * dice.random() - 1);
  const half = 2 ** Math.min(8 * Number(type.slice(1)) - 1, 40);
  return dice.pick([-half, half - 1, dice.between(-half, half - 1)]) + (type[0] === 'u' ? half : 0);
}

export function wav(dice: Dice) {
  const [form, type] = [dice.pick(['RIFF', 'RIFF', 'RIFX', 'RF64']), dice.pick(['u1', 'i2', 'i3', 'i4', 'f4', 'f8'])];
  const [channels, size, sampleRate] = [dice.between(1, 3), Number(type[1]), dice.pick([1, 8000, 44_100])];
  const word = (bytes: number, value: number) => number(`u${bytes}`, value, form !== 'RIFX');
  const chunk = (id: string, body: number[], stated = body.length) =>
    [text(id), word(4, stated), body, body.length % 2 ? [0] : []].flat();
  const notes = () =>
    dice.chance(0.3)
      ? chunk(
          'LIST',
          dice.times(dice.between(0, 9), () => 65),
        )
      : [];

  const frames = dice.times(dice.between(1, 40), () => dice.times(channels, () => sample(dice, type)));
  const data = frames.flat().flatMap((value) => number(type, value, form !== 'RIFX'));
  const [codec, isExtensible] = [type[0] === 'f' ? 3 : 1, dice.chance(0.3)];
  const format = [
    [word(2, isExtensible ? 0xfffe : codec), word(2, channels), word(4, sampleRate)],
    [word(4, sampleRate * channels * size), word(2, channels * size), word(2, 8 * size)],
    isExtensible ? [word(2, 22), word(2, 8 * size), word(4, 0), word(4, codec), word(2, 0), word(2, 16), GUID_END] : [],
  ].flat(2);
  const isPiped = form === 'RIFF' && channels * size > 1 && dice.chance(0.2);
  const isUnstated = isPiped || form === 'RF64';
  const body = [
    text('WAVE'),
    form === 'RF64' ? chunk('ds64', [word(8, 0), word(8, data.length), word(8, frames.length), word(4, 0)].flat()) : [],
    [notes(), chunk('fmt ', format), notes()].flat(),
    chunk('data', data, isUnstated ? 0xffffffff : data.length),
    isPiped ? [] : notes(),
  ].flat();

  const column = dice.between(1, channels);
  const scaled = (value: number) => (codec === 3 ? value : (value - (size === 1 ? 128 : 0)) / 2 ** (8 * size - 1));
  return {
    bytes: Uint8Array.from(chunk(form, body, isUnstated ? 0xffffffff : body.length)),
    options: { column },
    expected: { format: 'wav', sampleRate, values: frames.map((frame) => scaled(frame[column - 1])) },
  };
}

/** Signed or float samples with no header, and one channel of them as it must be read. */
function pcm(dice: Dice, type: string, isLittle: boolean) {
  const [channels, length] = [dice.between(1, 3), dice.between(1, 40)];
  const frames = dice.times(length, () => dice.times(channels, () => sample(dice, type)));
  const [column, bits] = [dice.between(1, channels), 8 * Number(type[1])];
  const values = frames.map((frame) => frame[column - 1] / (type[0] === 'f' ? 1 : 2 ** (bits - 1)));
  const data = frames.flat().flatMap((value) => number(type, value, isLittle));
  return { data, channels, length, column, bits, values, name: `${type[0]}${bits}_${isLittle ? 'le' : 'be'}` };
}

const PCM_TYPES = ['i1', 'i2', 'i3', 'i4', 'f4', 'f8'];

export function raw(dice: Dice) {
  const { data, channels, column, values, name } = pcm(dice, dice.pick(PCM_TYPES), dice.chance(0.5));
  return {
    bytes: Uint8Array.from(data),
    options: { raw: name, channels, column },
    expected: { format: 'raw', values },
  };
}

export function aiff(dice: Dice) {
  const type = dice.pick(PCM_TYPES);
  const compression = { f4: 'fl32', f8: 'FL64' }[type] ?? dice.pick(['', 'NONE', 'sowt']);
  const { data, channels, length, column, bits, values } = pcm(dice, type, compression === 'sowt');
  const word = (bytes: number, value: number) => number(`u${bytes}`, value, false);
  const chunk = (id: string, body: number[]) =>
    [text(id), word(4, body.length), body, body.length % 2 ? [0] : []].flat();
  const rate = [0x40, 0x0e, 0xac, 0x44, 0, 0, 0, 0, 0, 0];
  const gap = dice.times(dice.between(0, 3), () => 65);
  const body = [
    text(compression ? 'AIFC' : 'AIFF'),
    chunk('COMM', [word(2, channels), word(4, length), word(2, bits), rate, text(compression)].flat()),
    chunk('NAME', gap),
    chunk('SSND', [word(4, gap.length), word(4, 0), gap, data].flat()),
    chunk('ANNO', gap),
  ].flat();
  return {
    bytes: Uint8Array.from(chunk('FORM', body)),
    options: { column },
    expected: { format: 'aiff', sampleRate: 44_100, values },
  };
}

export function sigmf(dice: Dice) {
  const { data, channels, column, values, name } = pcm(dice, dice.pick(PCM_TYPES), dice.chance(0.5));
  const global = { 'core:datatype': `r${name}`, 'core:num_channels': channels, 'core:sample_rate': 0.5 };
  const files = Object.entries({ 'a.sigmf-meta': JSON.stringify({ global }), 'a.sigmf-data': Uint8Array.from(data) });
  const bytes = tar(Object.fromEntries(dice.chance(0.5) ? files : files.reverse())).subarray(0, -1024);
  return { bytes: Uint8Array.from(bytes), options: { column }, expected: { format: 'sigmf', sampleRate: 0.5, values } };
}

export function json(dice: Dice) {
  const values = dice.times(dice.between(3, 30), () => dice.between(-9999, 9999) / 16);
  const [column, make] = dice.pick([
    [1, (value) => value],
    [2, (value, row) => [row / 2, value]],
    ['level', (level, row) => ({ time: row / 2, note: '"],\\温', level })],
  ]);
  const bytes = Uint8Array.from(Buffer.from(JSON.stringify(values.map(make), null, dice.between(0, 2))));
  return { bytes, options: { column }, expected: { format: 'json', values } };
}

export function npy(dice: Dice) {
  const type = dice.pick(['u1', 'i1', 'u2', 'i2', 'u4', 'i4', 'u8', 'i8', 'f4', 'f8']);
  const parts = type[0] === 'f' && dice.chance(0.4) ? 2 : 1;
  const [isLittle, isFortran, version] = [dice.chance(0.5), dice.chance(0.5), dice.between(1, 3)];
  const [rows, columns] = [dice.between(2, 30), dice.between(1, 3)];
  const table = dice.times(rows, () => dice.times(columns, () => dice.times(parts, () => sample(dice, type))));
  const stored = isFortran ? dice.times(columns, (column) => table.map((row) => row[column])) : table;

  const entries = [
    `'descr': '${isLittle ? '<' : '>'}${parts === 2 ? `c${2 * Number(type[1])}` : type}'`,
    `'fortran_order': ${isFortran ? 'True' : 'False'}`,
    `'shape': (${columns === 1 ? dice.pick([`${rows},`, `${rows}, 1`, `1, ${rows}`]) : `${rows}, ${columns}`})`,
  ];
  const header = `{${(dice.chance(0.5) ? entries : entries.reverse()).join(', ')}}${' '.repeat(dice.between(0, 20))}\n`;
  const start = [text('\x93NUMPY'), version, 0, number(version === 1 ? 'u2' : 'u4', header.length, true), text(header)];
  const column = dice.between(1, columns);
  return {
    bytes: Uint8Array.from([...start.flat(), ...stored.flat(2).flatMap((value) => number(type, value, isLittle))]),
    options: { column, complex: 'auto' as const },
    expected: { format: 'npy', complex: parts === 2, values: table.flatMap((row) => row[column - 1]) },
  };
}

export function table(dice: Dice, rows = dice.between(3, 30)) {
  const delimiter = dice.pick([',', ';', '\t', '|', ' ']);
  const mark = delimiter !== ',' && dice.chance(0.4) ? ',' : '.';
  const [hasTime, isQuoted, step] = [dice.chance(0.6), dice.chance(0.2), dice.pick([0.5, 2, 0.0625])];
  const names = [
    ...(hasTime ? ['time'] : []),
    'level',
    ...['größe', '温度'].slice(0, dice.between(hasTime ? 0 : 1, 2)),
  ];
  const line = (cells: string[]) => cells.map((cell) => (isQuoted ? `"${cell}"` : cell)).join(delimiter);
  const spelt = (value: number) => dice.pick([value.toFixed(4), value.toExponential(7)]).replace('.', mark);

  const values = dice.times(rows, (row) =>
    names.map((name) => (name === 'time' ? row * step : dice.between(-9999, 9999) / 16)),
  );
  const lines = values.flatMap((row) => [...(dice.chance(0.05) ? ['# a "note, 温度'] : []), line(row.map(spelt))]);
  const end = dice.pick(['\n', '\r\n', '\r']);
  const whole = [...(dice.chance(0.3) ? ['# Run 7'] : []), line(names), ...lines].join(end) + dice.pick(['', end]);
  const encoded = dice.pick([
    () => Buffer.from(whole),
    () => Buffer.from(whole),
    () => Buffer.from(`\ufeff${whole}`),
    () => Buffer.from(`\ufeff${whole}`, 'utf16le'),
    () => Buffer.from(whole, 'utf16le').swap16(),
  ]);
  const column = dice.between(hasTime ? 1 : 0, names.length - 1);
  return {
    bytes: Uint8Array.from(encoded()),
    options: { column: dice.pick([names[column], column + 1]), timeColumn: hasTime ? undefined : (false as const) },
    expected: {
      name: names[column],
      sampleRate: hasTime ? 1 / step : undefined,
      values: values.map((row) => row[column]),
    },
  };
}
