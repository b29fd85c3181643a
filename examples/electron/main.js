// The main process of an app that shows a file's spectrum. Run it, in this folder, with: npm install && npm start
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { app, BrowserWindow, dialog, ipcMain, utilityProcess } from 'electron';

/** @import { Outcome } from './bridge.js' */

const SIGNAL_FILES = { name: 'Signals', extensions: ['wav', 'csv', 'tsv', 'txt', 'npy'] };

/** @returns {Promise<void>} */
function openWindow() {
  const preload = join(import.meta.dirname, 'preload.cjs');
  const webPreferences = { preload, contextIsolation: true, sandbox: true, nodeIntegration: false };
  const window = new BrowserWindow({ width: 920, height: 760, webPreferences });
  const { webContents } = window;
  webContents.on('will-navigate', refuseNavigation);
  webContents.setWindowOpenHandler(/** @returns {{ action: 'deny' }} */ () => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler(refusePermission);

  /**
   * The page never names a path, so it can read only what the user picks.
   * @param {Electron.IpcMainInvokeEvent} event
   * @returns {Promise<Outcome | undefined>}
   */
  async function openFile({ senderFrame }) {
    if (senderFrame !== webContents.mainFrame) throw new Error("only the app's own page may open files");
    const { filePaths } = await dialog.showOpenDialog(window, { properties: ['openFile'], filters: [SIGNAL_FILES] });
    return filePaths.length === 0 ? undefined : analyse(filePaths[0]);
  }
  ipcMain.handle('open-file', openFile);
  return window.loadFile(join(import.meta.dirname, 'page/index.html'));
}

/**
 * Work in the main process would freeze every window, so each file has a process of its own.
 * @param {string} path
 * @returns {Promise<Outcome>}
 */
async function analyse(path) {
  const name = basename(path);
  const child = utilityProcess.fork(join(import.meta.dirname, 'analysis.js'));
  child.postMessage(path);
  try {
    const [first] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
    if (typeof first === 'number') return { name, problem: `the analysis stopped with exit code ${first}` };
    return { name, ...first };
  } catch {
    return { name, problem: 'the analysis crashed, perhaps for lack of memory' };
  } finally {
    child.kill();
  }
}

/**
 * @param {Electron.Event} event
 * @returns {void}
 */
function refuseNavigation(event) {
  event.preventDefault();
}

/**
 * @param {Electron.WebContents} _contents
 * @param {string} _permission
 * @param {(isGranted: boolean) => void} answer
 * @returns {void}
 */
function refusePermission(_contents, _permission, answer) {
  answer(false);
}

// Not awaited: Electron becomes ready only after this module has finished. It quits when the window closes.
app.whenReady().then(openWindow);
