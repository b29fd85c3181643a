// Fresh valid arguments, which a case is free to ruin.
import { Complex, ComplexArray } from 'argand/complex';

export const none = () => [];
export const numbers = (length) => Array.from({ length }, (_, index) => ((7 * index + 3) % 11) - 4.5);
export const doubles = (length) => Float64Array.from(numbers(length));
export const complexes = (length) => ComplexArray.wrap(doubles(2 * length));
export const points = (length) => numbers(length).map((re, im) => ({ re, im }));
export const z = () => new Complex(0.5, -2);
export const watched = () => ({ signal: new AbortController().signal, onProgress() {} });

/** One call for each form that complex data takes. */
export const eachForm = (length, args) => [numbers, doubles, complexes, points].map((form) => () => args(form(length)));
