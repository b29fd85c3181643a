// `import 'argand/wasm/signal'` runs the kernels of argand/signal on WebAssembly, wherever the addon is not in use.
import embedded from '#wasm/signal';
import { offer } from './offer.js';

offer('signal', embedded);
