import { host } from '#host';

/** Makes a list of names fail to compile unless it has every option of `Options`. */
type Complete<Options, Name> = [keyof Options] extends [Name] ? unknown : { missing: Exclude<keyof Options, Name> };

/**
 * Warns of options that `caller` is about to ignore, if they are misspelt or come from another library.
 *
 * Every public function that takes options calls this first, with the names of all that it reads. It throws nothing:
 * an unknown option is no error, and `requireOptions` refuses what is not an object of options.
 */
export function checkOptionNames<Options extends object, const Name extends string>(
  caller: string,
  options: Options,
  known: readonly Name[] & Complete<Options, Name>,
): void {
  // Listing the indices of a long array or string would take seconds.
  if (typeof options !== 'object' || Array.isArray(options) || ArrayBuffer.isView(options)) return;
  for (const key in options) {
    let at = 0;
    while (at < known.length && known[at] !== (key as string)) at++;
    if (at === known.length && !(Symbol.iterator in options)) host.unknownOption(caller, key, options, known);
  }
}
