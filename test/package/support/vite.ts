import { build, createLogger, createServer, preview } from 'vite';

/**
 * Serves a folder on localhost through Vite, with no configuration: by its dev server, or built.
 * `complaints` gathers its warnings and errors. It warns of a chunk over the limit in kB, whose default is Vite's own.
 */
export async function serveWithVite(root: string, mode: 'dev' | 'build', chunkSizeWarningLimit = 500) {
  const complaints = [];
  const record = (message) => complaints.push(message);
  const customLogger = { ...createLogger('silent'), warn: record, warnOnce: record, error: record };
  const address = { host: '127.0.0.1', port: 0 };
  const config = { root, configFile: false, cacheDir: 'node_modules/.vite', customLogger, logLevel: 'warn' };
  if (mode === 'build') await build({ ...config, build: { chunkSizeWarningLimit } });
  const server =
    mode === 'build'
      ? await preview({ ...config, preview: address })
      : await (await createServer({ ...config, server: address })).listen();
  return { url: server.resolvedUrls.local[0], complaints, close: () => server.close() };
}
