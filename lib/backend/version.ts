/** The version in package.json, for code that a bundler has moved away from that file. `npm version` rewrites it. */
export const VERSION = '0.1.0';
