import type { Complex } from 'argand/complex';
import { byId } from '../dom.js';
import { complexText, radiusText } from './text.js';

// The scale at which index.html draws the axes.
const PIXELS_PER_UNIT = 100;
const TRAIL_POINTS = 150;

/** One root on the page: a dot in the plane, the trail behind it, and a row in the table. */
export class Marker {
  readonly #trail = addShape('polyline', 'trail');
  readonly #dot = addShape('circle', 'root');
  readonly #row = byId('root-rows', HTMLTableSectionElement).insertRow();
  readonly #value = this.#row.insertCell();
  readonly #error = this.#row.insertCell();
  #points: string[] = [];

  constructor(colour: string) {
    for (const { style } of [this.#trail, this.#dot, this.#row]) style.setProperty('--colour', colour);
    this.#dot.setAttribute('r', '8');
  }

  moveTo(root: Complex, radius: number): void {
    const [x, y] = [root.re * PIXELS_PER_UNIT, -root.im * PIXELS_PER_UNIT];
    this.#points = [...this.#points.slice(1 - TRAIL_POINTS), `${x},${y}`];
    this.#trail.setAttribute('points', this.#points.join(' '));
    this.#dot.setAttribute('cx', String(x));
    this.#dot.setAttribute('cy', String(y));
    this.#value.textContent = complexText(root);
    this.#error.textContent = radiusText(radius);
  }

  forgetTrail(): void {
    this.#points = [];
  }
}

function addShape(name: 'polyline' | 'circle', className: string): SVGElement {
  const shape = document.createElementNS('http://www.w3.org/2000/svg', name);
  shape.classList.add(className);
  return byId('plane', SVGSVGElement).appendChild(shape);
}
