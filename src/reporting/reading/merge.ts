import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { MergedReport, PerformanceRecord } from '../format.js';
import { Embedder } from './embed.js';
import { readReport } from './read-report.js';
import { onFile, ReportError } from './report-error.js';

const ORDER = { failed: 0, passed: 1, skipped: 2 };

/** The files themselves, and the `.json` files at any depth in the folders. */
export function reportFiles(paths: string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!onFile(path, () => statSync(path)).isDirectory()) return path;
    const names = onFile(path, () => readdirSync(path, { recursive: true, encoding: 'utf8' }));
    const found = names
      .filter((name) => /\.json$/i.test(name))
      .sort()
      .map((name) => join(path, name));
    if (found.length === 0) throw new ReportError(path, 'no .json report is in this folder');
    return found;
  });
  return [...new Map(files.map((file) => [onFile(file, () => realpathSync(file)), file])).values()];
}

/** Joins reports, failures first. A performance that is in several of them counts once. */
export function mergeReports(files: string[]): MergedReport {
  const byId = new Map<string, { performance: PerformanceRecord; file: string }>();
  const warnings: string[] = [];
  for (const file of files) {
    const report = readReport(file);
    warnings.push(...report.warnings);
    for (const performance of report.performances)
      if (!byId.has(performance.id)) byId.set(performance.id, { performance, file });
  }

  const sorted = [...byId.values()].sort(
    ({ performance: a }, { performance: b }) =>
      ORDER[a.outcome] - ORDER[b.outcome] || Number(a.startedAt > b.startedAt) - Number(a.startedAt < b.startedAt),
  );
  // In this order, so that if room runs out, it is the pictures of failures that are kept.
  const embedder = new Embedder();
  for (const { performance, file } of sorted) embedder.embed(performance, file);
  return { performances: sorted.map(({ performance }) => performance), warnings: [...warnings, ...embedder.warnings] };
}
