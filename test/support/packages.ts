import { build } from 'esbuild';
import { server } from './browser.js';

/** Bundles a script with the npm packages that it imports, and serves it. Answers with its `<script>` tag. */
export async function bundled(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname, loader: 'jsx' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    external: ['util', 'timers', 'timers/promises'],
  });
  const path = server.route((_, response) =>
    response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(outputFiles[0].text),
  );
  return `<script src="${path}"></script>`;
}
