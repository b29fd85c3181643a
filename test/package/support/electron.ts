// Stands in for the `electron` module, as far as examples/electron uses it. A utility process is a child of Node.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

const PARENT_PORT = `
import { EventEmitter } from 'node:events';
process.parentPort = Object.assign(new EventEmitter(), { postMessage: (message) => process.send(message) });
process.parentPort.once('newListener', () => process.on('message', (data) => process.parentPort.emit('message', { data })));`;

export const windows = [];
export const handlers = new Map();

export const app = { whenReady: async () => {} };
export const dialog = { showOpenDialog: vi.fn() };
export const ipcMain = { handle: (channel, handler) => handlers.set(channel, handler) };

export const utilityProcess = {
  fork: vi.fn((script) => {
    const execArgv = ['--import', `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`];
    const child = fork(script, { execArgv, serialization: 'advanced' });
    return Object.assign(child, { postMessage: (message) => child.send(message) });
  }),
};

export class BrowserWindow {
  loadFile = vi.fn();
  webContents = Object.assign(new EventEmitter(), {
    mainFrame: {},
    setWindowOpenHandler: vi.fn(),
    session: { setPermissionRequestHandler: vi.fn() },
  });

  constructor(options) {
    this.options = options;
    windows.push(this);
  }
}
