import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildDist } from './dist.mjs';
import { WITH_RRWEB } from './rrweb.mjs';

const root = join(import.meta.dirname, '..');

async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    ...options,
  });
  const [{ text }] = outputFiles;
  return entry.endsWith('.css') ? text : inAscii(text);
}

/** One other character would double a script's size at each stop on its way. esbuild leaves those in regular expressions. */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function writeModule(path, constants) {
  const lines = Object.entries(constants).map(
    ([name, value]) => `export const ${name}: string = ${JSON.stringify(value)};\n`,
  );
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), `// Made by scripts/build.mjs.\n${lines.join('')}`);
}

const keyFor = (code) => `__stagecue_${createHash('sha256').update(code).digest('hex').slice(0, 8)}`;

const engine = await bundle('src/page/engine.ts', { globalName: 'engine' });
writeModule('src/browser/engine/engine.generated.ts', {
  ENGINE: engine,
  ENGINE_KEY: keyFor(engine),
});

writeModule('src/browser/engine/hints.generated.ts', {
  HINTS: await bundle('src/page/hints/main.ts', { globalName: 'hints' }),
});

writeModule('src/browser/outline/outline.generated.ts', {
  OUTLINE: await bundle('src/page/outline/main.ts', { globalName: 'bundle' }),
});

writeModule('src/browser/inspecting/inspecting.generated.ts', {
  DESCRIBING: await bundle('src/page/inspecting/main.ts', { globalName: 'bundle' }),
  SHOWING: await bundle('src/page/inspecting/showing.ts', { globalName: 'bundle' }),
});

const capture = await bundle('src/page/tracing/main.ts', { globalName: 'tracing', ...WITH_RRWEB });
writeModule('src/browser/tracing/capture.generated.ts', { CAPTURE: capture, CAPTURE_KEY: keyFor(capture) });

writeModule('src/browser/jitter.generated.ts', {
  JITTER: await bundle('src/page/jitter/main.ts', { globalName: 'bundle' }),
});

writeModule('src/actions/script-data.generated.ts', {
  SCRIPT_DATA: await bundle('src/plan/script-data.ts', { globalName: 'bundle' }),
});

writeModule('src/components/grid.generated.ts', {
  GRID: await bundle('src/components/in-page/grid.ts', { globalName: 'grid' }),
  SCROLLING: await bundle('src/components/in-page/scrolling.ts', { globalName: 'grid' }),
});

writeModule('src/reporting/viewer.generated.ts', {
  VIEWER_SCRIPT: await bundle('src/reporting/viewer/main.ts', WITH_RRWEB),
  VIEWER_STYLE: await bundle('src/reporting/viewer/viewer.css', { target: 'esnext' }),
});

if (!process.argv.includes('--bundles-only')) await buildDist();
