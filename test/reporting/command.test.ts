import { cpSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'expect';
import { readReport } from '../../src/reporting/reading/read-report.js';
import { folderWith, ROOT } from '../support/processes.js';
import { dataIn, parseReport, stagecue } from '../support/reports.js';

const SAMPLES = join(import.meta.dirname, 'samples');
const SAMPLE = readFileSync(join(SAMPLES, 'version-1.json'), 'utf8');
const { performances } = JSON.parse(SAMPLE);

/** A folder with the sample's pictures, and these files. */
function withSample(files) {
  const folder = folderWith(files);
  cpSync(join(SAMPLES, 'version-1.json.files'), folder.file('version-1.json.files'), { recursive: true });
  return folder;
}

describe('a report of format version 1', () => {
  it('fits the schema, and opens whole', async () => {
    using folder = folderWith();
    expect(parseReport(SAMPLE).performances).toHaveLength(4);
    expect(await stagecue(['report', SAMPLES, '--out', folder.file('a/b.html')])).toMatchObject({
      code: 0,
      stderr: '',
      stdout: `${folder.file('a/b.html')}\n`,
    });

    const embedded = JSON.parse(SAMPLE, (_, value) =>
      value?.path ? { ...value, path: undefined, data: readFileSync(join(SAMPLES, value.path), 'base64') } : value,
    );
    const byId = (all) => all.toSorted((a, b) => a.id.localeCompare(b.id));
    expect(byId(dataIn(folder.file('a/b.html')))).toEqual(byId(embedded.performances));
  });
});

describe('stagecue report', () => {
  const pretty = JSON.stringify(JSON.parse(SAMPLE), null, 2);

  it('gives the same page however the report was saved', async () => {
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const forms = [
      SAMPLE,
      `\ufeff${SAMPLE}`,
      SAMPLE.replaceAll('\n', '\r\n'),
      pretty,
      utf16(`\ufeff${pretty}`),
      utf16(SAMPLE),
      utf16(`\ufeff${SAMPLE}`).swap16(),
    ];
    const pages = new Set();
    for (const form of forms) {
      using folder = withSample({ 'run.json': form });
      expect((await stagecue(['report', 'run.json'], { cwd: folder.path })).stderr).toBe('');
      pages.add(readFileSync(folder.file('report.html'), 'utf8'));
    }
    expect(pages.size).toBe(1);
  });

  for (const [layout, text] of [
    ['as written', SAMPLE],
    ['pretty-printed', pretty],
  ]) {
    it(`recovers every whole performance from a report ${layout}, wherever it is cut`, () => {
      using folder = folderWith();
      const bytes = Buffer.from(text.trimEnd());
      const ends = [
        ...bytes.toString('latin1').matchAll(layout === 'as written' ? /(?<=\{"id".*)\}$/gm : /^ {4}\}/gm),
      ].map((end) => end.index + end[0].length);
      expect(ends).toHaveLength(4);
      const cuts = [...ends.flatMap((end) => [end - 1, end, end + 2]), bytes.indexOf('→') + 1, bytes.length - 1];
      for (let cut = 30; cut < bytes.length; cut += 61) cuts.push(cut);
      for (const cut of cuts) {
        writeFileSync(folder.file('run.json'), bytes.subarray(0, cut));
        expect(readReport(folder.file('run.json'))).toEqual({
          performances: performances.slice(0, ends.filter((end) => end <= cut).length),
          warnings: [expect.stringContaining('was cut short')],
        });
      }
    });
  }

  it('merges files and folders, failures first, and counts a performance once', async () => {
    const other = JSON.stringify({ formatVersion: 1, performances: [{ ...performances[0], id: 'other', steps: [] }] });
    using folder = withSample({ 'a.json': SAMPLE, 'copy.json': SAMPLE, 'more/deep/b.json': other });
    await stagecue(['report', 'more', 'a.json', 'copy.json', 'a.json'], { cwd: folder.path });
    expect(dataIn(folder.file('report.html')).map(({ outcome }) => outcome)).toEqual([
      'failed',
      'failed',
      'passed',
      'passed',
      'skipped',
    ]);
  });

  for (const [content, cause] of [
    ['', 'not a Stagecue report: it is empty'],
    ['<html>', 'not a Stagecue report: it is not valid JSON'],
    [SAMPLE + SAMPLE, 'not a Stagecue report: it is not valid JSON'],
    [Buffer.from('{"a":"caf\xe9 au lait"}', 'latin1'), 'not a Stagecue report: it is not UTF-8 or UTF-16 text'],
    ['null', 'not a Stagecue report: it has no formatVersion 1 and performances'],
    ['{"name":"package"}', 'not a Stagecue report: it has no formatVersion 1 and performances'],
    ['{"formatVersion":2,"runs":[]}', 'its formatVersion is 2, and this Stagecue reads up to 1: upgrade Stagecue'],
    [SAMPLE.replace('"phase":"when"', '"phase":7'), 'performance 1 is damaged: its "steps" is missing or wrong'],
    [300 * 1024 * 1024, '300 MB is over the limit of 256 MB for a report'],
    [undefined, 'no such file or folder'],
  ]) {
    it(`says in one line "${cause}", and leaves the old page`, async () => {
      using folder = withSample({
        'good.json': SAMPLE,
        'report.html': 'old',
        ...(content !== undefined && { 'bad.json': typeof content === 'number' ? '' : content }),
      });
      if (typeof content === 'number') truncateSync(folder.file('bad.json'), content);
      expect(await stagecue(['report', 'good.json', 'bad.json'], { cwd: folder.path })).toMatchObject({
        code: 1,
        output: `stagecue: bad.json: ${cause}\n`,
      });
      expect(readFileSync(folder.file('report.html'), 'utf8')).toBe('old');
    });
  }

  it("embeds only PNGs from the report's own folder", async () => {
    const png = readFileSync(join(SAMPLES, 'version-1.json.files/1.png'));
    using folder = folderWith({ 'private.png': png, 'run/notes.txt': 'text', 'run/fine.png': png });
    symlinkSync(folder.file('private.png'), folder.file('run/link.png'));
    const paths = ['../private.png', folder.file('private.png'), 'link.png', 'notes.txt', 'gone.png', 'fine.png'];
    const evidence = {
      actor: 'Joe',
      texts: [],
      attachments: paths.map((path) => ({ name: 'x', mediaType: 'image/png', path })),
    };
    writeFileSync(
      folder.file('run/a.json'),
      JSON.stringify({ formatVersion: 1, performances: [{ ...performances[0], steps: [], evidence }] }),
    );

    const { code, stderr } = await stagecue(['report', 'run'], { cwd: folder.path });
    expect([code, ...stderr.match(/(?<=left out: ).*/g)]).toEqual([
      0,
      ...Array(3).fill("it is outside the report's folder."),
      'it is not a PNG.',
      'it could not be read.',
    ]);
    expect(dataIn(folder.file('report.html'))[0].evidence.attachments.map(({ data }) => data !== undefined)).toEqual([
      false,
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  it('will not write over a report, and says when it cannot write', async () => {
    using folder = withSample({ 'a.json': SAMPLE });
    const output = async (out) => (await stagecue(['report', 'a.json', '--out', out], { cwd: folder.path })).output;
    expect(await output('./a.json')).toBe(
      'stagecue: ./a.json: it is one of the reports, and the page would replace it\n',
    );
    expect(await output('a.json/x.html')).toBe('stagecue: a.json/x.html: a part of the path is not a folder\n');
  });

  it('has help, a version, and exit code 2 for misuse', async () => {
    expect(await stagecue(['--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Usage: stagecue report/),
    });
    expect((await stagecue(['--version'])).stdout.trim()).toBe(
      JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
    );
    for (const args of [[], ['report'], ['merge', 'a'], ['report', 'a', '--nope']]) {
      expect(await stagecue(args)).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringMatching(/^stagecue: .*\. See stagecue --help\.\n$/),
      });
    }
  });
});
