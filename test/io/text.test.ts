import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coded } from '../support/errors.js';
import { read, readInChunks } from './support.js';

const clean = 'time,voltage\n0,1.5\n0.25,-2\n0.5,1234.125\n0.75,0\n1,4e-3\n';
const values = [1.5, -2, 1234.125, 0, 0.004];
const body = clean.slice(clean.indexOf('\n') + 1);
const european = clean.replaceAll(',', ';').replaceAll('.', ',');
const quoted = (text: string, fields: RegExp) => text.replace(fields, '"$&"');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a table gives the clean result', () => {
  it.each<[string, string | Uint8Array]>([
    ['as it is', clean],
    ['with a UTF-8 mark', `\ufeff${clean}`],
    ['in UTF-16LE', utf16(`\ufeff${clean}`)],
    ['in UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['in UTF-16 with no mark', utf16(clean)],
    ['in a code page', Buffer.from(`Mesure à 20 °C\n${clean}`, 'latin1')],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['with CRCRLF', clean.replaceAll('\n', '\r\r\n')],
    ['with no last line end', clean.trimEnd()],
    ['with a Ctrl-Z', `${clean}\x1a`],
    ['with tabs', clean.replaceAll(',', '\t')],
    ['with bars', clean.replaceAll(',', ' | ')],
    ['with blanks', clean.replaceAll(',', '   ').replace(/^/gm, ' ')],
    ['with blanks after commas', clean.replaceAll(',', ', ')],
    ['with semicolons', clean.replaceAll(',', ';')],
    ['with semicolons and decimal commas', european],
    ['with tabs and decimal commas', european.replaceAll(';', '\t')],
    ['with blanks and decimal commas', european.replaceAll(';', ' ')],
    ['with quoted decimal commas', quoted(european, /[^;\n]+/g).replaceAll(';', ',')],
    ['with a "sep=" line', `sep=;\n${european}`],
    ['with quotes', quoted(clean, /[^,\n]+/g)],
    ['with blanks before quotes', quoted(clean, /[^,\n]+/g).replaceAll(',', ', ')],
    ['with grouped digits', clean.replace('1234.125', '"1,234.125"')],
    ['with digits grouped by points', european.replace('1234', '1.234')],
    ['with digits grouped by narrow spaces', european.replace('1234', '1\u202f234')],
    ['with true minus signs and Fortran exponents', clean.replace('-2', '−2').replace('4e-3', '+4.0D-03')],
    ['with a delimiter after each row', clean.replaceAll('\n', ',\n')],
    ['with an empty first column', clean.replace(/^(?=.)/gm, ',')],
    ['with a title', `Run 7, bench 2; 5" probe\n2024-03-01\n\n${clean}`],
    ['with a padded title', `Run 7,\n,\n${clean},\n`],
    ['with notes in pairs', `Model,DS1054\nPoints,5\n${clean}`],
    ['with a row of units', `time,voltage\ns,V\n${body}`],
    ['with dashes for units', `time,voltage\n,-\n${body}`],
    ['with full-width digits', clean.replace('1.5', '１．５')],
    ['with a rule under the header', `time,voltage\n----,-------\n${body}`],
    ['with comments', `# made by hand,"\n${clean.replace('0.5,', '% note\n// more\n0.5,')}# end\n`],
    ['with the header in a comment', `# time voltage\n${body.replaceAll(',', ' ')}`],
    ['with blank lines', `\n\n${clean.replaceAll('\n', '\n \n')}`],
    ['with a column of notes', clean.replace('voltage', 'voltage,note').replace('-2', '-2,"two\nlines, ""quoted"""')],
    ['with an index', clean.replace(/^(?=.)/gm, (_, at) => `${at ? clean.slice(0, at).split('\n').length - 2 : ''},`)],
  ])('%s', (_, file) => {
    expect(read(file)).toMatchObject({ values, sampleRate: 4, timeUnit: 'second', name: 'voltage', warnings: [] });
  });
});

describe('instruments', () => {
  const rows = (format: (time: string, value: number, index: number) => string) =>
    Array.from({ length: 60 }, (_, k) => `${format(((k - 30) * 2e-6).toExponential(6), (k * k) % 7, k)}\r\n`).join('');
  const notes = ['Record Length,6.0e+01', 'Sample Interval,2e-06', 'Trigger Point,30', ',', 'Source,CH1'];

  it.each([
    ['numbered channels and units', `x-axis,1,2\nsecond,Volt,Volt\n${rows((time, value) => `${time},${value},9`)}`],
    ['notes beside the data', rows((time, value, k) => `${notes[k] ?? ','},,${time},  ${value},`)],
    ['an increment', `X,CH1,Start,Increment,\nSequence,Volt,-6e-05,2e-06\n${rows((_, value, k) => `${k},${value},`)}`],
    ['units as the header', `Source,CH1\nSecond,Volt\n${rows((time, value) => `${time},${value}`)}`],
    ['a noted rate', `Sample Rate: 500 kSa/s\nCH1\n${rows((_, value) => `${value}`)}`],
    ['microseconds', `Time\tChannel A\n(us)\t(V)\n\n${rows((_, value, k) => `${2 * k}\t${value}`)}`],
    ["sox's text", `; Sample Rate 500000\n; Channels 1\n${rows((time, value) => `  ${time}  ${value} `)}`],
  ])('%s', (_, file) => {
    const expected = Array.from({ length: 60 }, (_, k) => (k * k) % 7);
    expect(read(file)).toMatchObject({ values: expected, sampleRate: 500_000, warnings: [] });
  });
});

describe('plain text', () => {
  it.each([
    ['1\n-2.5\n3\n', [1, -2.5, 3]],
    ['1 -2.5 3', [1, -2.5, 3]],
    ['1,-2.5,3\n', [1, -2.5, 3]],
    ['7', [7]],
    ['level\n1,5\n-2\n0,25\n', [1.5, -2, 0.25]],
    ['3,5\n1,05\n2,5\n', [3.5, 1.05, 2.5]],
    ['left,right\n3,5\n1,5\n2,5\n', [3, 1, 2]],
    ['0,5\n1,7\n2,1\n', [5, 7, 1]],
    ['5 1\n3 2\n4 3\n', [5, 3, 4]],
    [',0\n0,2.5\n1,1.5\n', [2.5, 1.5]],
  ])('%j', (file, values) => {
    expect(read(file).values).toEqual(values);
  });

  it.each(['1 2\n3 -4\n5 6\n', '1,2\n3,-4\n5,6', '1\n2\n3\n-4\n5\n6\n', 't,i,q\n0,1,2\n1,3,-4\n2,5,6'])(
    'reads %j as pairs',
    (file) => expect(read(file, { complex: true })).toMatchObject({ complex: true, values: [1, 2, 3, -4, 5, 6] }),
  );

  it('finds columns named re and im, when it may', () => {
    expect(read('re,im\n1,2\n-3,4', { complex: 'auto' })).toMatchObject({ complex: true, values: [1, 2, -3, 4] });
    expect(read('re,im\n1,2\n-3,4')).toMatchObject({ complex: false, values: [1, -3] });
  });

  it('refuses a real part that has no partner', () => {
    expect(() => read('1\n2\n3\n', { complex: true })).toThrow('no imaginary part');
  });

  it('warns that a blank line may be a missing sample', () => {
    expect(read('1\n2\n\n3\n\n')).toMatchObject({ values: [1, 2, 3], warnings: [expect.stringContaining('line 3')] });
    expect(read('1\n2\n3\n\n\n').warnings).toEqual([]);
  });
});

describe('complex numbers in one cell', () => {
  it.each([
    ' (1.0e+00+2.0e+00j)\n (3.0e+00-4.0e+00j)\n',
    '(1+2j)\n(3+-4j)\n',
    '1 + 2i\n3 - 4i\n',
    '"","x"\n"1",1+2i\n"2",3-4i\n',
    't,z\n(0+0j),(1+2j)\n(1+0j),(3-4j)\n',
  ])('%j', (file) => {
    expect(read(file, { complex: 'auto' })).toMatchObject({ complex: true, values: [1, 2, 3, -4] });
    expect(() => read(file)).toThrow(coded(SyntaxError, 'FORMAT', 'the complex option'));
  });

  it('may lack either part', () => {
    expect(read('2j\n5\n-1j\n', { complex: true }).values).toEqual([0, 2, 5, 0, 0, -1]);
  });
});

it('reads short decimals just as Number does', () => {
  const cell = fc.stringMatching(/^-?\d{1,9}\.\d{0,9}(?:[eE][+-][0-2]?\d)?$/);
  fc.assert(fc.property(cell, (text) => Object.is(read(`${text}\n`).values[0], Number(text))));
});

it('reads a row', () => {
  const file = '# two channels\na,1,5,2\nb,4,-1,7\n';
  expect(read(file, { row: 2 })).toMatchObject({ column: 2, name: 'b', values: [4, -1, 7] });
  expect(() => read(file, { row: 3 })).toThrow(coded(RangeError, 'RANGE', 'no row 3: the file has 2'));
  expect(() => read(file, { row: 1, column: 1 })).toThrow(coded(RangeError, 'RANGE', 'row'));
});

it.each(['0.75', '0.75,', '0.75,1e'])('drops a last row cut to %j, if that is allowed', (last) => {
  const expected = { values: [1, 5, 2], sampleRate: 4, warnings: [expect.stringContaining('truncated')] };
  expect(read(`t,v\n0,1\n0.25,5\n0.5,2\n${last}`, { allowTruncated: true })).toMatchObject(expected);
});

describe('columns', () => {
  const file = 'label,Time (ms),Left [mV],right\na,0,1,2\nb,2,3,4\nc,4,1,6\n';

  it('defaults to the first with numbers that is not the time', () => {
    expect(read(file)).toMatchObject({ column: 3, columns: 4, name: 'Left [mV]', unit: 'mV', sampleRate: 500 });
  });

  it.each([[4], ['right'], [' RIGHT']])('finds %j', (column) => {
    expect(read(file, { column }).values).toEqual([2, 4, 6]);
  });

  it('finds a name without its unit, and one in a code page', () => {
    expect(read(file, { column: 'left' }).column).toBe(3);
    const cyrillic = Buffer.concat([Buffer.from('a,'), Buffer.from([0xf2, 0xee, 0xea]), Buffer.from('\n5,1\n3,2\n')]);
    expect(read(cyrillic, { column: 'ток', encoding: 'windows-1251' }).values).toEqual([1, 2]);
    expect(read(cyrillic, { column: 2 }).warnings[0]).toContain('Windows-1252');
  });

  it('lists the names when one is not found, and refuses to choose between twins', () => {
    expect(() => read(file, { column: 'up' })).toThrow(coded(RangeError, 'RANGE', '"Left [mV]", "right"'));
    expect(() => read(file, { column: 5 })).toThrow('no column 5');
    expect(() => read('v,v\n1.5,2\n', { column: 'v' })).toThrow('columns 1 and 2 are both named');
  });

  it('warns when only the time is there to read', () => {
    expect(read('year\n1700\n1701\n').warnings[0]).toContain('looks like the time');
  });

  it('skips lines on request, and still counts them', () => {
    expect(() => read('2024\nlevel\n1\n2\nx\n', { skipLines: 1 })).toThrow('line 5');
  });
});

describe('a bad sample is an error with its line', () => {
  const bad = [
    '',
    'abc',
    'NaN',
    '#N/A',
    '#DIV/0!',
    '-',
    'Infinity',
    '1e999',
    '0x10',
    '1.2.3',
    '5V',
    '""',
    '#N/B',
    '#Н/Д',
    '#GETTING_DATA',
    'OVER',
    '<0.01',
  ];
  const withSample = (rows: string[], line: number, change: (row: string) => string) =>
    rows.map((row, index) => (index + 1 === line ? change(row) : row)).join('\n');

  it.each(bad)('%j beside a time', (cell) => {
    for (const line of [2, 4, 6]) {
      const file = withSample(clean.split('\n'), line, (row) => row.replace(/,.*/, `,${cell}`));
      expect(() => read(file)).toThrow(
        coded(SyntaxError, 'FORMAT', `line ${line}: the sample in column 2 ("voltage")`),
      );
    }
  });

  it.each(bad)('%j in the first of two channels', (cell) => {
    for (const line of [2, 3, 5]) {
      const file = withSample(['left,right', '5,1.5', '2,1', '4,7', '1,1'], line, (row) => row.replace(/^\d/, cell));
      expect(() => read(file)).toThrow(expect.objectContaining({ line }));
    }
  });

  it.each(bad.slice(1))('%j alone', (cell) => {
    for (const line of cell === 'abc' || cell === '0x10' ? [3, 5] : [2, 3, 5]) {
      const file = withSample(['level', '5', '2', '4', '1'], line, () => cell);
      expect(() => read(file)).toThrow(expect.objectContaining({ line }));
    }
  });

  it('warns where a bad first sample could be a header', () => {
    expect(read('level\nabc\n1\n2\n').warnings[0]).toContain('line 2 is taken for the header');
    expect(read('a,b\nx,y\n2,1\n1,2\n').warnings[0]).toContain('line 2 is taken for the header');
  });

  it('counts the lines inside quotes', () => {
    expect(() => read('v,note\n1,"a\nb\nc"\n2,d\nx,e\n3,f\n')).toThrow('line 6');
  });

  it.each([
    ['t,a,b\n0,1,2\n1,2,3\n2,3,4\n3,4', 'TRUNCATED', 'line 5'],
    ['v,note\n1,a\n2,b\n3,"c\n4,d\n', 'TRUNCATED', 'line 4: the file is truncated: a quote is never closed'],
    ['t,a,b\n0,1,2\n1,2\n2,3,4\n3,4,5\n', 'FORMAT', 'line 3: the row has 2 fields'],
    ['a,b\nx,5\ny,6\n2,3\n3,1\n1,1\n', 'FORMAT', 'line 2: the sample in column 1'],
    ['0,1.5\n1,2\n1,1\n2,5\n', 'UNEVEN', 'line 3'],
    ['t,v\n0,1\n1,2,5\n2,3\n3,4\n', 'FORMAT', 'line 3: the row has 3 fields'],
    ['v,note\n1,"a"b\n2,c\n3,"d"\n4,e\n5,f\n', 'FORMAT', 'line 2: a quoted field'],
    ['t;v\n0;0,5\n1;2.5\n2;1,5\n', 'FORMAT', 'line 3: the sample in column 2 ("v") is "2.5", but the decimal mark'],
    ['t,v\n0,\n1,\n2,\n', 'FORMAT', 'line 2: the sample in column 2 ("v") is missing'],
    ['', 'FORMAT', 'no samples'],
    ['"just","words"\nand,more\n', 'FORMAT', 'no column'],
    ['\x1f\0\0\x01\x02\x03\0\x07\x01\x09', 'FORMAT', 'binary file'],
    ['PK\x03\x04', 'FORMAT', '.xlsx'],
  ])('%j', (file, code, message) => {
    expect(() => read(file)).toThrow(coded(SyntaxError, code, message));
  });

  it('reports text that ends inside a character', () => {
    expect(() => read(utf16(`\ufeff${clean}`).subarray(0, -1))).toThrow(coded(SyntaxError, 'TRUNCATED'));
  });

  it('refuses an endless line', () => {
    expect(() => read(`1\n${'1'.repeat(2 ** 22 + 2 ** 17)}`)).toThrow(coded(RangeError, 'LIMIT', 'line 2'));
  });
});

describe('an ambiguous file is not guessed at', () => {
  it('3,5 is one number or two', () => {
    const file = '3,5\n1,5\n2,5\n';
    expect(() => read(file)).toThrow(coded(SyntaxError, 'FORMAT', 'decimal comma'));
    expect(read(file, { decimal: ',' }).values).toEqual([3.5, 1.5, 2.5]);
    expect(read(file, { delimiter: ',' }).values).toEqual([3, 1, 2]);
  });

  it('1,234 has decimals or thousands', () => {
    const file = 't\tv\n0\t1,234\n1\t950\n';
    expect(() => read(file)).toThrow('line 2: the "," in "1,234" may mark decimals or thousands');
    expect(read(file, { decimal: '.' }).values).toEqual([1234, 950]);
    expect(read(file, { decimal: ',' }).values).toEqual([1.234, 950]);
    expect(read('t;v\n0;1.234\n1;950\n').warnings[0]).toContain('decimals or thousands');
  });
});

describe('streaming', () => {
  const count = 9000;
  const rows = Array.from({ length: count }, (_, k) => `${k};${k % 13},5;${k % 50 ? 'µ' : '"a\r\nb"'}\r\n`);
  const file = utf16(`\ufefft (ms);v;note\r\n${rows.map((row) => row.replace(';', '    ;')).join('')}`);

  it('gives the same for any chunks', () => {
    const whole = read(file);
    expect(whole).toMatchObject({ sampleRate: 1000, values: rows.map((_, k) => (k % 13) + 0.5) });
    for (const size of [37, 65_537]) expect(readInChunks(file, size)).toEqual(whole);
  });

  it('knows the line of a fault far into the file', () => {
    expect(() => readInChunks(Buffer.concat([file, utf16('9000;oops')]), 4099)).toThrow(`line ${count * 1.02 + 2}:`);
  });

  it('gives finite samples or a coded error for any text', () => {
    const pieces = fc.constantFrom(
      ...'0 1 25 , , ; . - e " # time re im : / 2024-01-02 ( )'.split(' '),
      ' ',
      '\t',
      '\n',
      '\n',
    );
    const survives = (parts: string[], complex: boolean) => {
      try {
        return read(parts.join(''), { complex }).values.every(Number.isFinite);
      } catch (error) {
        return error.code?.startsWith('ERR_ARGAND_') === true;
      }
    };
    fc.assert(fc.property(fc.array(pieces, { maxLength: 40, size: 'max' }), fc.boolean(), survives), { numRuns: 500 });
  });
});
