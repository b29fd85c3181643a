// Pictures of what `argand/transmission-line` computes.
import { mapDoubles, toOwnFloat64Array } from '../common/arrays.js';
import { requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexArray } from '../complex/index.js';
import { requireComplexArray } from '../complex/internal.js';
import type { LineProfile, LineSweep, LoadedLineSweep } from '../transmission-line/index.js';
import { DECIBELS_PER_NEPER } from '../transmission-line/internal.js';
import type { AxisOptions } from './axis.js';
import { PLOT_OPTIONS, type PlotOptions } from './frame.js';
import { plotLines, type Series } from './lines.js';
import { stackPlots } from './stack.js';

/** The options of {@link plotLineSweep}. `height` is that of each chart. */
export interface LineSweepPlotOptions extends PlotOptions {
  /** The default is `'linear'`. With `'log'`, the attenuation's axis is logarithmic too. */
  frequencyScale?: 'linear' | 'log';
}

type Panel = [y: AxisOptions, curves: Omit<Series, 'x'>[]];

const PANEL_HEIGHT = 300;
const HEADING_HEIGHT = 22;
const MOST_TIMES_TYPICAL = 10;

/**
 * The voltage above the current along a line, as SVG text: the amplitude of each, and its value at t = 0.
 * `height` is that of each chart.
 *
 * @example
 * plotLineProfile(line.at(100e6).profile(5, { load: 150 }));
 */
export function plotLineProfile(profile: LineProfile, options: PlotOptions = {}): string {
  checkOptionNames('plotLineProfile', options, PLOT_OPTIONS);
  const positions = toOwnFloat64Array('profile.positions', requireOptions(profile, 'profile').positions);
  const panel = (name: 'voltage' | 'current', label: string, unit: string): Panel => {
    const phasors = requireComplexArray(`profile.${name}`, profile[name], positions.length);
    return [
      { label, unit },
      [
        { y: phasors.abs(), label: 'Amplitude' },
        { y: phasors.real(), label: 'At t = 0' },
      ],
    ];
  };
  const panels = [panel('voltage', 'Voltage', 'V'), panel('current', 'Current', 'A')];
  return stacked(positions, { label: 'Distance from the input', unit: 'm' }, panels, requireOptions(options));
}

/**
 * A line's attenuation and impedance by frequency, as SVG text. For a sweep with a load, the impedance is that at the
 * input, and the return loss follows it.
 */
export function plotLineSweep(sweep: LineSweep | LoadedLineSweep, options: LineSweepPlotOptions = {}): string {
  checkOptionNames('plotLineSweep', options, [...PLOT_OPTIONS, 'frequencyScale']);
  const frequencies = toOwnFloat64Array('sweep.frequencies', requireOptions(sweep, 'sweep').frequencies);
  const { frequencyScale: scale = 'linear', ...page } = requireOptions(options);
  const nepers = toOwnFloat64Array('sweep.attenuationConstant', sweep.attenuationConstant);
  const decibels = mapDoubles(nepers, (loss: number): number => DECIBELS_PER_NEPER * loss);
  const isLossy = decibels.some((loss: number): boolean => loss > 0);
  const impedances = (name: string, value: unknown): ComplexArray =>
    requireComplexArray(`sweep.${name}`, value, frequencies.length);
  const characteristic = impedances('characteristicImpedance', sweep.characteristicImpedance);

  const panels: Panel[] = [
    [{ label: 'Attenuation', unit: 'dB/m', scale: isLossy ? scale : 'linear' }, [{ y: decibels }]],
  ];
  if ('inputImpedance' in sweep) {
    panels.push(impedancePanel('Input impedance', impedances('inputImpedance', sweep.inputImpedance), characteristic));
    panels.push([{ label: 'Return loss', unit: 'dB' }, [{ y: sweep.returnLoss }]]);
  } else {
    panels.push(impedancePanel('Characteristic impedance', characteristic, characteristic));
  }
  return stacked(frequencies, { label: 'Frequency', unit: 'Hz', scale }, panels, page);
}

/** An open or shorted line has poles, which would flatten all else. They are left to run off the chart. */
function impedancePanel(label: string, impedance: ComplexArray, characteristic: ComplexArray): Panel {
  const medianSize = (values: ComplexArray): number => values.abs().sort()[values.length >> 1];
  const reach = MOST_TIMES_TYPICAL * Math.max(medianSize(impedance), medianSize(characteristic));
  const [resistance, reactance] = [impedance.real(), impedance.imag()];
  const passes = (sign: number): boolean =>
    reach > 0 &&
    [resistance, reactance].some((part: Float64Array): boolean =>
      part.some((ohms: number): boolean => sign * ohms > reach),
    );
  const axis = { label, unit: 'Ω', min: passes(-1) ? -reach : undefined, max: passes(1) ? reach : undefined };
  return [
    axis,
    [
      { y: resistance, label: 'Resistance' },
      { y: reactance, label: 'Reactance' },
    ],
  ];
}

/** Charts over one horizontal axis, with the headings above the first. */
function stacked(x: Float64Array, axis: AxisOptions, panels: Panel[], options: PlotOptions): string {
  const { title, subtitle, width, height } = options;
  const headings = [title, subtitle].filter(Boolean).length;
  return stackPlots(
    panels.map(([y, curves]: Panel, index: number): string => {
      const series = curves.map((curve: Omit<Series, 'x'>): Series => ({ x, ...curve }));
      const page =
        index === 0
          ? { title, subtitle, height: height ?? PANEL_HEIGHT + headings * HEADING_HEIGHT }
          : { height: height ?? PANEL_HEIGHT };
      return plotLines(series, { ...page, width, x: axis, y });
    }),
  );
}
