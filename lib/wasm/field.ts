// `import 'argand/wasm/field'` runs prime-field arithmetic on WebAssembly, wherever the addon is not in use.
import embedded from '#wasm/field';
import { offer } from './offer.js';

offer('field', embedded);
