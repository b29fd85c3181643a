import { expect } from 'vitest';

/** Fails unless every tag is closed in order and every number is finite. Gives `svg` back. */
export function wellFormed(svg: string) {
  const open: string[] = [];
  const rest = svg.replace(/<(\/?)([\w:]+)(?: [\w:-]+="[^"<]*")*(\/?)>/g, (_, closing, name, empty) => {
    if (closing && open.at(-1) === name) open.pop();
    else if (!empty) open.push(closing + name);
    return '';
  });
  expect(open).toEqual([]);
  expect(rest).not.toMatch(/[<>]|&(?!#\d+;)/);
  expect(svg.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined/);
  return svg;
}

/** Every piece of text that is read out, with its place. An exponent follows a "^". */
export const texts = (svg: string) =>
  Array.from(svg.matchAll(/<text x="(.*?)" y="(.*?)"(.*?)>(.*?)<\/text>/g))
    .filter((match) => !match[3].includes('aria-hidden'))
    .map(([, x, y, , text]) => ({ x: +x, y: +y, text: text.replace('<tspan dy="-5"', '^$&').replace(/<.*?>/g, '') }));

export const words = (svg: string) => texts(svg).map(({ text }) => text);

/** The vertices of the first series. */
export function vertices(svg: string) {
  const path = /<path d="([^"]*)" fill="none" stroke="#1d5fa8"/.exec(svg)?.[1] ?? '';
  return Array.from(path.matchAll(/([ML])([-\d.]+) ([-\d.]+)/g), ([, command, x, y]) => ({ command, x: +x, y: +y }));
}

/** What a pixel means, by the places of two labels on the horizontal or the upright axis. */
export function scaleBy(svg: string, axis: 'x' | 'y', first: string, second: string) {
  const group = new RegExp(`<g text-anchor="${axis === 'x' ? 'middle' : 'end'}".*?</g>`, 's').exec(svg)?.[0] ?? '';
  // A label's baseline lies 4 pixels below its tick.
  const placeOf = (label: string) =>
    Number(texts(group).find(({ text }) => text === label)?.[axis]) - (axis === 'y' ? 4 : 0);
  const [a, b] = [first, second].map(placeOf);
  const [from, to] = [first, second].map((label) => Number(label.replace('−', '-')));
  return (pixel: number) => from + ((pixel - a) / (b - a)) * (to - from);
}

export const ramp = (length: number) => Float64Array.from({ length }, (_, index) => index);
