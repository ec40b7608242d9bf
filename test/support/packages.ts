import { build } from 'esbuild';
import { server } from './browser.js';

const bundles = new Map();

/** Bundles a script with the npm packages that it imports, once, and serves it. Answers with `{ script, styles }` paths. */
export function servedBundle(contents) {
  if (!bundles.has(contents)) bundles.set(contents, buildAndServe(contents));
  return bundles.get(contents);
}

/** Answers with the tags that load such a bundle, and its styles if it imports any. */
export async function bundled(contents) {
  const { script, styles } = await servedBundle(contents);
  return `${styles ? `<link rel="stylesheet" href="${styles}">` : ''}<script src="${script}"></script>`;
}

async function buildAndServe(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname, loader: 'jsx' },
    bundle: true,
    write: false,
    outfile: 'bundle.js',
    // This also selects the packages' production builds.
    minify: true,
    jsx: 'automatic',
    loader: { '.ttf': 'dataurl' },
    external: ['util', 'timers', 'timers/promises'],
  });
  const serve = (extension, type) => {
    const file = outputFiles.find(({ path }) => path.endsWith(extension));
    const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'max-age=3600' };
    return file && server.route((_, response) => response.writeHead(200, headers).end(file.contents));
  };
  return { script: serve('.js', 'text/javascript'), styles: serve('.css', 'text/css') };
}
