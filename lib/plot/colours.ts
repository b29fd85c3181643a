/** How many shades {@link heatPalette} has. */
export const SHADES = 256;

// From night blue through purple and orange to cream. Lightness rises all the way, so it also reads in grey.
const STOPS = [
  [6, 8, 28],
  [34, 22, 84],
  [84, 28, 122],
  [138, 40, 126],
  [192, 58, 108],
  [234, 96, 78],
  [250, 150, 72],
  [253, 204, 112],
  [255, 250, 205],
];

/** Red, green and blue for each shade, from the weakest to the strongest. */
export function heatPalette(): number[] {
  return Array.from({ length: SHADES }, (_: unknown, shade: number): number[] => {
    const place = (shade / (SHADES - 1)) * (STOPS.length - 1);
    const stop = Math.min(Math.floor(place), STOPS.length - 2);
    return STOPS[stop].map((from: number, part: number): number =>
      Math.round(from + (STOPS[stop + 1][part] - from) * (place - stop)),
    );
  }).flat();
}
