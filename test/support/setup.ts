import fc from 'fast-check';
import { SEED } from './settings.js';

fc.configureGlobal({ seed: SEED });
