// `import 'argand/wasm/roots'` runs the root finders on WebAssembly, wherever the addon is not in use.
import embedded from '#wasm/roots';
import { offer } from './offer.js';

offer('roots', embedded);
