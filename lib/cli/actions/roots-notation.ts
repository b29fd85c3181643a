// Rewrites a polynomial that was pasted from MATLAB, Python, LaTeX or a web page in the notation that the parser reads.
// Each replacement is padded to the length of what it replaces, so that an error's position holds for the pasted text.

/** Text in plain notation. */
export interface PlainText {
  text: string;
  /** The order of a list, if the call around it fixes one, as `np.roots([…])` does. */
  order?: 'ascending' | 'descending' | undefined;
}

type Rule = readonly [pattern: RegExp, replacement: string];

const SYMBOLS: readonly Rule[] = [
  // Unicode
  [/[‐-―−﹣－]/g, '-'],
  [/＋/g, '+'],
  [/＝/g, '='],
  [/[∗\u2062]/g, '*'],
  [/[\u200b\u2060]/g, ''],
  // LaTeX
  [/\\(?:left|right|[bB]igg?[lr]?|displaystyle|q?quad)(?![a-zA-Z])|\\[,;:! ()[\]]|[$&]/g, ''],
  [/\\(?:cdot|times|ast)(?![a-zA-Z])/g, '*'],
  [/\\div(?![a-zA-Z])/g, '/'],
  [/\\(?:mathrm|mathit|text)\{(\w{1,32})\}/g, '$1'],
  [/\\([{}])/g, '$1'],
  [/\\[dt]?frac ?(\d) ?(\d)/g, '($1/$2)'],
  [/_\{(\w{1,32})\}/g, '_$1'],
  [/\\(?![dt]?frac)([a-zA-Z]+)/g, ' $1'],
  // MATLAB and Julia
  [/\.(?=[\^*/])/g, ''],
  [/(?<=\d)im\b/g, 'i'],
  // Python
  [/==|:=/g, '='],
  [/\b(?:np|numpy)\.(?:float|int|complex)\d+(?=\()/g, ''],
  [/\b(?:\w{1,9}\.)?(?:Rational|Fraction)\((-?\d+), ?(\d+)\)/g, '($1/$2)'],
  [/, ?(?:dtype=[\w.']+|domain=(?:'[^']{0,20}'|\[[^\]]{0,40}\])|window=\[[^\]]{0,40}\]|symbol='\w+')/g, ''],
];

// What names a function or its argument: `f(x) =`, `@(x)`, `lambda x:` or `x =>`.
const HEAD =
  /^\s*(?:(\p{L}[\p{L}\p{N}_']*) ?\( *(\p{L}\w*) *\)\s*=|@ ?\( *\w+ *\)|lambda +\w+ *:|\(?\p{L}\w*\)? *[-=]>)/u;
const ASSIGNMENT = /^\s*(\p{L}[\p{L}\p{N}_]*)\s*=(?!>)/u;
const CALL = /^\s*(?:\w+\.)*(array|asarray|c|Eq|Poly|Polynomial|poly1d|polyroot|polyroots|roots|solve) ?\(/;
const ORDER_OF_CALL: Readonly<Record<string, PlainText['order']>> = {
  roots: 'descending',
  poly1d: 'descending',
  Poly: 'descending',
  Polynomial: 'ascending',
  polyroot: 'ascending',
};
// A letter that is not the imaginary unit, or the e of a number.
const LETTER = /(?![ij]|(?<=[\d.])[eE][-+]?\d)\p{L}/u;
const MOST_WRAPPERS = 8;

/** The same polynomial, equation or list, without the syntax of the language that it came from. */
export function toPlainNotation(pasted: string): PlainText {
  let text = withPlainFractions(SYMBOLS.reduce(apply, pasted));
  let order: PlainText['order'];
  // A statement's semicolon, and MATLAB's transpose.
  text = text.trimEnd().replace(/(?<=\])\.?'?;?$|;$/, '');
  for (let layer = 0; layer < MOST_WRAPPERS; layer++) {
    const head = headOf(text);
    const call = CALL.exec(text);
    if (head !== undefined) text = blank(head) + text.slice(head.length);
    else if (call && closingOf(text, call[0].length - 1) === text.length - 1) {
      order ??= ORDER_OF_CALL[call[1]];
      text = (blank(call[0]) + argumentOf(call[1], text.slice(call[0].length, -1))).trimEnd();
    } else break;
  }
  // SymPy and Mathematica write the imaginary unit as I. On its own, I is a variable.
  const withUnit = text.replace(/(?<!\p{L})I(?![\p{L}_])/gu, 'i');
  return { text: asSquareList(LETTER.test(withUnit) || text.includes(',') ? withUnit : text), order };
}

function apply(text: string, [pattern, replacement]: Rule): string {
  return text.replace(pattern, (match: string, ...groups: string[]): string =>
    replacement
      .replace(/\$(\d)/g, (_: string, group: string): string => groups[Number(group) - 1])
      .padEnd(match.length),
  );
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

// \frac{a}{b} becomes ({a}/{b}). One pass does it, by noting what to write after each brace that is open.
function withPlainFractions(text: string): string {
  const open: string[] = [];
  let pending = '';
  return text.replace(/\\[dt]?frac(?= *\{)|[{}]/g, (token: string): string => {
    if (token === '{') {
      open.push(pending);
      pending = '';
      return token;
    }
    if (token === '}') {
      const after = open.pop() ?? '';
      pending = after === '/' ? ')' : '';
      return token + after;
    }
    pending = '/';
    return '('.padStart(token.length - 2);
  });
}

// The part of a definition before its formula. `x = x^2` and `y = 4` are equations, and have none.
function headOf(text: string): string | undefined {
  const head = HEAD.exec(text);
  if (head && (head[1] === undefined || head[1] !== head[2])) return head[0];
  const [assignment, name] = ASSIGNMENT.exec(text) ?? [];
  if (assignment === undefined) return undefined;
  const rest = text.slice(assignment.length);
  const isList = /^\s*\[.*[\s;]|^ *\n|,|\d\s+\d/.test(rest);
  const isUsed = new RegExp(`(?<!\\p{L})${name}(?![\\p{L}_])`, 'u').test(rest);
  return !isUsed && (isList || LETTER.test(rest)) ? assignment : undefined;
}

// Eq(a, b) is a = b. Poly(f, x) and solve(f, x) name the variable again.
function argumentOf(call: string, inner: string): string {
  return call === 'Eq'
    ? inner.replace(',', '=')
    : inner.replace(/, ?(?![ij])\p{L}\w*\s*$/u, (name: string): string =>
        call === 'Poly' || call === 'solve' ? '' : name,
      );
}

function closingOf(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at]) && --depth === 0) return at;
  }
  return -1;
}

// A tuple, or Mathematica's list in braces.
function asSquareList(text: string): string {
  const start = text.search(/\S/);
  const isEnclosed = start >= 0 && '({'.includes(text[start]) && closingOf(text, start) === text.length - 1;
  return isEnclosed && !LETTER.test(text) && /,|\d\s+-?\d/.test(text)
    ? `${text.slice(0, start)}[${text.slice(start + 1, -1)}]`
    : text;
}
