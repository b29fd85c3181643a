import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that CHROMIUM names, or else a Chrome or Chromium on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['google-chrome', 'chromium', 'chromium-browser'];
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM || paths.find((path) => existsSync(path));
}
