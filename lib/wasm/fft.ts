// `import 'argand/wasm/fft'` runs the Fourier transforms on WebAssembly, wherever the addon is not in use.
import embedded from '#wasm/fft';
import { offer } from './offer.js';

offer('fft', embedded);
