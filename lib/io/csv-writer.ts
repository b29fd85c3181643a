/** A value in a {@link Table}. */
export type Cell = number | bigint | string;

/** Rows under a header. */
export interface Table {
  header: readonly string[];
  rows: Iterable<Iterable<Cell>>;
  /** How many rows there are, if that is known beforehand. */
  length?: number;
}

/** The table whose columns are the values of `columns`, under their keys. All have the length of the first. */
export function tableOfColumns(columns: Record<string, ArrayLike<Cell>>): Table {
  const values = Object.values(columns);
  function* rows(): Generator<Cell[]> {
    for (let index = 0; index < values[0].length; index++) {
      yield values.map((column: ArrayLike<Cell>): Cell => column[index]);
    }
  }
  return { header: Object.keys(columns), rows: rows(), length: values[0].length };
}

/** CSV, line by line. Each number has the fewest digits that read back exactly. */
export function* encodeCsv({ header, rows }: Table): Generator<string> {
  yield encodeRow(header);
  for (const row of rows) yield encodeRow(row);
}

/** One line of CSV. */
export function encodeRow(row: Iterable<Cell>): string {
  let line = '';
  let separator = '';
  for (const cell of row) {
    line += separator + (typeof cell === 'string' ? encodeText(cell) : String(cell));
    separator = ',';
  }
  return `${line}\n`;
}

function encodeText(text: string): string {
  // A spreadsheet would run this as a formula, were it not for the apostrophe.
  const inert = /^[=+\-@\t\r]/.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
