// SVG as text, and the look that all pictures share.
import { escapeControls } from '../common/errors.js';

/** Attributes of an element. Those that are `undefined` are left out. */
export type Attributes = Record<string, string | number | undefined>;

const INK = '#1f2933';
export const MUTED = '#52606d';
export const FRAME = '#9aa5b1';
export const GRID = '#e4e7eb';
export const ACCENT = '#c2410c';
/** Colours for series, which also differ in lightness. */
export const SERIES = ['#1d5fa8', '#d9730d', '#2b8a5e', '#9c3587', '#55606c', '#0f9bb3', '#b3261e', '#8a7300'] as const;
export const FONT_SIZE = 12;

const LONGEST_TEXT = 160;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** An element around `children`, which are markup. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? pixels(value) : escapeText(value)}"`;
  }
  return children.length === 0 ? `<${tag}/>` : `<${tag}>${children.join(name === 'text' ? '' : '\n')}</${name}>`;
}

/** Text at a point. An exponent made by {@link superscript} is raised, since many fonts lack those characters. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  const markup = escapeText(shorten(content, LONGEST_TEXT)).replace(
    /(?<=10)([⁻⁰¹²³⁴-⁹]+)(.*)/,
    (_: string, exponent: string, rest: string): string => {
      const digits = Array.from(exponent, (sign: string): string | number =>
        sign === '⁻' ? '−' : SUPERSCRIPTS.indexOf(sign),
      );
      return `<tspan dy="-5" font-size="80%">${digits.join('')}</tspan>${rest && `<tspan dy="5">${rest}</tspan>`}`;
    },
  );
  return element('text', { x, y, ...attributes }, [markup]);
}

/** Text that stays legible over lines. */
export function haloedText(content: string, x: number, y: number, attributes: Attributes = {}): string {
  const halo = { fill: '#fff', stroke: '#fff', 'stroke-width': 4, 'stroke-linejoin': 'round', 'aria-hidden': 'true' };
  return text(content, x, y, { ...attributes, ...halo }) + text(content, x, y, attributes);
}

/** A whole picture, on white. `name` is what a screen reader says. */
export function picture(width: number, height: number, name: string, children: readonly string[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': shorten(name, LONGEST_TEXT),
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  return `${element('svg', attributes, [element('rect', { width, height, fill: '#fff' }), ...children])}\n`;
}

/** About how wide `content` is drawn. */
export function textWidth(content: string, fontSize: number = FONT_SIZE): number {
  return 0.56 * fontSize * Math.min(content.length, LONGEST_TEXT);
}

/** `content`, cut short if it would be wider than `width`. */
export function fitText(content: string, width: number, fontSize: number = FONT_SIZE): string {
  return shorten(content, Math.floor(width / textWidth('x', fontSize)));
}

/** An integer in superscript characters. */
export function superscript(exponent: number): string {
  return Array.from(String(exponent), (sign: string): string => SUPERSCRIPTS[Number(sign)] ?? '⁻').join('');
}

/** A coordinate, to a hundredth of a pixel. */
export function pixels(value: number): number {
  return Math.round(100 * value) / 100;
}

function shorten(content: string, length: number): string {
  return content.length > length ? `${content.slice(0, Math.max(length - 1, 0))}…` : content;
}

// XML forbids most control characters, lone surrogates and two non-characters, even as entities.
function escapeText(content: string): string {
  return escapeControls(content)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character: string): string => `&#${character.charCodeAt(0)};`);
}
