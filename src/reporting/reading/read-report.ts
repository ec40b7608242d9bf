import { readFileSync, statSync } from 'node:fs';
import { FORMAT_VERSION, type MergedReport } from '../format.js';
import { decode } from './decode.js';
import { onFile, ReportError } from './report-error.js';
import { salvage } from './salvage.js';
import { faultyField, isPerformance } from './validate.js';

export const MEGABYTE = 1024 * 1024;
const LARGEST_REPORT = 256 * MEGABYTE;

/** Reads one report. One that was cut short gives its whole performances, and a warning. */
export function readReport(file: string): MergedReport {
  const fail = (cause: string): never => {
    throw new ReportError(file, cause);
  };
  const stats = onFile(file, () => statSync(file));
  if (!stats.isFile()) fail('not a regular file');
  if (stats.size > LARGEST_REPORT)
    fail(`${Math.ceil(stats.size / MEGABYTE)} MB is over the limit of ${LARGEST_REPORT / MEGABYTE} MB for a report`);
  const text =
    decode(onFile(file, () => readFileSync(file))) ?? fail('not a Stagecue report: it is not UTF-8 or UTF-16 text');
  if (text.trim() === '') fail('not a Stagecue report: it is empty');

  const whole = parse(text);
  const { formatVersion, performances } = (whole ??
    salvage(text) ??
    headerOf(text) ??
    fail('not a Stagecue report: it is not valid JSON')) as Record<string, unknown>;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    fail(`its formatVersion is ${formatVersion}, and this Stagecue reads up to ${FORMAT_VERSION}: upgrade Stagecue`);
  }
  if (formatVersion !== FORMAT_VERSION || !Array.isArray(performances))
    return fail('not a Stagecue report: it has no formatVersion 1 and performances');
  if (!performances.every(isPerformance)) {
    const index = performances.findIndex((each) => !isPerformance(each));
    return fail(`performance ${index + 1} is damaged: its "${faultyField(performances[index])}" is missing or wrong`);
  }

  const count = `${performances.length} whole ${performances.length === 1 ? 'performance' : 'performances'}`;
  return {
    performances,
    warnings: whole === undefined ? [`${file} was cut short, as when a run is killed. It has ${count}.`] : [],
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return undefined;
  }
}

/** A report that ends before its list of performances begins. */
function headerOf(text: string): unknown {
  const version = /^\s*\{\s*"formatVersion"\s*:\s*(\d+)\s*,[^{}[\]]*$/.exec(text)?.[1];
  return version === undefined ? undefined : { formatVersion: Number(version), performances: [] };
}
