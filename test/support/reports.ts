import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'expect';
import { node, ROOT } from './processes.js';

const validate = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'schema/report-1.schema.json'), 'utf8')));

/** Parses a report, and checks it against the schema. */
export function parseReport(text) {
  const report = JSON.parse(text);
  validate(report);
  expect(validate.errors).toBeNull();
  return report;
}

export function performancesIn(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return files.flatMap((name) => parseReport(readFileSync(join(folder, name), 'utf8')).performances);
}

export const stagecue = (args, options = {}) => node([join(ROOT, 'dist/integrations/cli.js'), ...args], options).ended;

/** The data in an HTML report. */
export function dataIn(file, name = 'performances') {
  const blocks = readFileSync(file, 'utf8').matchAll(new RegExp(`data-holds="${name}">(.*?)</script>`, 'g'));
  return [...blocks].flatMap(([, json]) => JSON.parse(json));
}
