// A spectrogram of a dropped WAV file, and roots that follow their coefficients. Run it with: npm run example:browser
import { backendInfo } from 'argand';
import { byId } from './dom.js';
import { startRoots } from './roots/panel.js';
import { startSound } from './sound/panel.js';

startSound();
startRoots();
byId('backend', HTMLElement).textContent =
  `Back end: ${backendInfo().kind}. Under Node and Electron, the same calls run on native SIMD kernels.`;
