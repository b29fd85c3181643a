export { buildWasm as setup } from '../../scripts/setup/targets.js';
