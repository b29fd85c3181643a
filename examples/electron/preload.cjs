// A sandboxed preload must be CommonJS. It gives the page one function, and not ipcRenderer itself.
const { contextBridge, ipcRenderer } = require('electron');

/** @type {import('./bridge.js').Bridge} */
const bridge = { openFile: () => ipcRenderer.invoke('open-file') };
contextBridge.exposeInMainWorld('bridge', bridge);
