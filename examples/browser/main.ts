// A spectrogram of a dropped WAV file, a microphone's spectrum, and roots that follow their coefficients.
// Run it with: npm run example:browser
import 'argand/wasm/roots';
import { backendInfo } from 'argand';
import { byId } from './dom.js';
import { startMicrophone } from './microphone/panel.js';
import { startRoots } from './roots/panel.js';
import { startSound } from './sound/panel.js';

startSound();
startMicrophone();
startRoots();
byId('backend', HTMLElement).textContent =
  `Back end: ${backendInfo().kind}. Under Node and Electron, the same calls run on the native addon.`;
