import { SECONDS, type TimeUnit } from '../../common/time-units.js';
import { quantity, timeSymbol } from '../../plot/units.js';
import { formatNumber } from './text.js';

const LONG_UNITS = ['year', 'day', 'hour', 'minute'] as const;

/** A length of time in the unit that a person would choose: `2.27 ms`, `11.1 years`. */
export function formatDuration(duration: number, unit: TimeUnit): string {
  if (unit !== 'second') return `${formatNumber(duration, 5)} ${duration === 1 ? unit : timeSymbol(unit)}`;
  const long = LONG_UNITS.find((name: (typeof LONG_UNITS)[number]): boolean => Math.abs(duration) >= 2 * SECONDS[name]);
  return long ? formatDuration(duration / SECONDS[long], long) : quantity(duration, 's', 5).replace('−', '-');
}
