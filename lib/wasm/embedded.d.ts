// scripts/setup/wasm.js writes these files, and package.json maps their names.

declare module '#wasm/worker' {
  /** A script that defines `worker`, which holds the exports of worker.ts. */
  const source: string;
  export default source;
}

declare module '#wasm/*' {
  const embedded: import('./embedding.js').Embedded;
  export default embedded;
}
