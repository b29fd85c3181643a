// `import 'argand/wasm/fftn'` does what argand/wasm/fft does, and adds the cosine, sine and n-dimensional kernels.
import embedded from '#wasm/fftn';
import './fft.js';
import { offer } from './offer.js';

offer('fftn', embedded);
