import { readdirSync, readFileSync } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'expect';
import {
  Ability,
  ConsoleReporter,
  Enter,
  Interaction,
  JsonReporter,
  Log,
  Pause,
  Question,
  Screenplay,
  Task,
  WaitUntil,
} from '../../src/index.js';
import { recordDetail } from '../../src/screenplay/steps/step-context.js';
import { folderWith, node } from '../support/processes.js';
import { dataIn, parseReport, performancesIn, stagecue } from '../support/reports.js';

const doing = (description, work = () => {}) => Interaction.where(description, work);
const attaching = (name) =>
  doing('#actor attaches', () =>
    recordDetail({ kind: 'attachment', name, mediaType: 'image/png', data: Buffer.from('png') }),
  );

/** Performs scenarios at once, and answers with what each reporter wrote. */
async function reported(scenarios, { isTTY = false } = {}) {
  const output = { json: '', text: '' };
  const stream = (name) =>
    Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY }).on('data', (chunk) => (output[name] += chunk));
  const play = new Screenplay({
    reporters: [new JsonReporter(stream('json')), new ConsoleReporter({ stream: stream('text') })],
  });
  await Promise.all(
    Object.entries(scenarios).map(([name, logic]) =>
      play.perform(name.split('/'), ({ cast }) => logic(cast.actor('Joe'))),
    ),
  );
  await play.close();
  return {
    ...output,
    text: output.text.replace(/ [\d.]+ m?s$/gm, '').replace(/\n\n +at .*/g, ''),
    performances: parseReport(output.json).performances,
  };
}

async function warningsDuring(work) {
  const warnings = [];
  const listener = ({ message }) => warnings.push(message);
  process.on('warning', listener);
  await work()
    .then(() => turn())
    .finally(() => process.off('warning', listener));
  return warnings;
}

describe('the console reporter', () => {
  it('prints nested steps, and keeps scenarios that run at once apart', async () => {
    const { text } = await reported({
      'Cart/adds': (joe) =>
        joe.attemptsTo(
          Task.where(
            '#actor shops',
            doing('#actor looks', () => turn()),
            Log.the(3),
          ),
          doing('#actor leaves', () => turn()),
        ),
      'Cart/pays': (joe) =>
        joe
          .asks(Question.about('the total', () => turn(12)))
          .then(() => joe.attemptsTo(doing('#actor pays', () => Promise.reject(new Error('no\nmoney'))))),
    });
    expect(
      text
        .trim()
        .split(/\n\n(?=\S)/)
        .sort(),
    ).toEqual([
      '✓ Cart › adds\n  ✓ Joe shops\n    ✓ Joe looks\n    ✓ Joe logs 3\n        3\n  ✓ Joe leaves',
      '✗ Cart › pays\n  ✓ Joe asks for the total → 12\n  ✗ Joe pays\n\n    Error: no\n    money',
    ]);
  });

  it('uses colour only on a terminal, and not under NO_COLOR', async () => {
    const isColoured = async (isTTY, NO_COLOR) => {
      const before = process.env;
      process.env = { NO_COLOR };
      return (await reported({ a: () => {} }, { isTTY }).finally(() => (process.env = before))).text.includes('\x1b[');
    };
    expect([await isColoured(true, ''), await isColoured(true, '1'), await isColoured(false, '')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('prints terminal escapes as text', async () => {
    const { text } = await reported({
      'a\x1b[2J\nb': (joe) => joe.attemptsTo(doing('\x1b]0;x\x07', () => Promise.reject(new Error('\r\x9b1m')))),
    });
    expect(text).toBe('\n✗ a\\u001b[2J\\nb\n  ✗ \\u001b]0;x\\u0007\n\n    Error: \\u000d\\u009b1m\n');
  });
});

describe('the JSON reporter', () => {
  it('writes one performance a line, with its steps, answers, waits and errors', async () => {
    const answers = ['queued', 'running'];
    const { json, performances } = await reported({
      'Jobs/run': async (joe) => {
        await joe.wasAbleTo(Pause.for(1).because('of the limit'));
        await joe.asks(Question.about('the ids', () => [1, 2]));
        await joe.attemptsTo(
          Task.where(
            '#actor runs a job',
            WaitUntil(
              Question.about('the job', () => answers.shift() ?? 'stuck'),
              'done',
            )
              .pollingEvery(0)
              .forAtMost(500),
          ),
        );
      },
      other: () => turn(),
    });
    expect(json.split('\n').map((line) => line.slice(0, 7))).toEqual(['{"forma', '{"id":"', ',{"id":', '],"fini', '']);
    expect(performances[1]).toMatchObject({
      names: ['Jobs', 'run'],
      outcome: 'failed',
      actors: ['Joe'],
      error: { name: 'WaitTimeoutError', stack: expect.stringContaining('reporters.test.ts') },
      steps: [
        { phase: 'given', pause: { reason: 'of the limit' } },
        { phase: 'then', answer: '[1, 2]' },
        {
          outcome: 'failed',
          steps: [
            {
              error: { name: 'WaitTimeoutError' },
              waits: [
                { timeout: 500, history: [{ at: 0, saw: '"queued"' }, { saw: '"running"' }, { saw: '"stuck"' }] },
              ],
            },
          ],
        },
      ],
    });
  });

  it('is not broken by odd answers, odd errors or deep steps', async () => {
    const loop = { big: 1n };
    loop.self = loop;
    const hostile = new Proxy(
      {},
      { get: (_, key) => (key === 'then' ? undefined : JSON.parse('')), getPrototypeOf: () => JSON.parse('') },
    );
    const answers = [
      loop,
      'x'.repeat(5e6),
      Array(1e4).fill(Array(1e3).fill('y'.repeat(999))),
      Buffer.alloc(1e6),
      hostile,
      Object.create(null),
      Symbol('s'),
    ];
    const deep = (depth) => (depth ? Task.where('level', deep(depth - 1)) : doing('bottom'));
    const { json, performances } = await reported({
      answers: (joe) => joe.attemptsTo(...answers.map((value) => Question.about('it', () => value)), deep(100)),
      error: () => Promise.reject(loop),
    });
    expect(json.length).toBeLessThan(30_000);
    expect(json.match(/"level"|"bottom"/g)).toHaveLength(101);
    expect(performances.find(({ error }) => error).error).toEqual({
      name: 'Thrown value',
      message: '{ big: 1n, self: [circular] }',
    });
  });

  it('shows a secret in no form, even in what came before it was known', async () => {
    const secret = 'p@ss "w0rd"\\é/&';
    const forms = [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(secret),
      new URLSearchParams({ p: secret }).toString(),
    ];
    const { json, text } = await reported({
      [`as ${forms[2]}`]: async (joe) => {
        await joe.attemptsTo(
          doing(`#actor says ${secret}`),
          Question.about('it', () => ({ [secret]: forms })),
          Log.the(secret),
        );
        Enter.theSecret(secret);
        throw new Error(forms.join(' '), { cause: secret });
      },
    });
    expect(json + text).not.toContain('w0rd');
    expect(text).toContain('Joe says [CENSORED]');
  });

  it('keeps the real error when evidence cannot be had', async () => {
    class Blind extends Ability {
      collectEvidence() {
        throw new Error('no eyes');
      }
    }
    const { performances } = await reported({
      a: (joe) => joe.whoCan(new Blind()).attemptsTo(doing('it', () => Promise.reject(new Error('real')))),
    });
    expect(performances[0]).toMatchObject({
      error: { message: 'real' },
      evidence: { texts: [{ name: 'No evidence from Blind', text: 'no eyes' }] },
    });
  });

  it("numbers attachments in its own folder, and never overwrites this process's other runs", async () => {
    using folder = folderWith();
    for (let run = 0; run < 2; run++) {
      await using play = new Screenplay({
        reporters: [{ module: 'stagecue', export: 'JsonReporter', options: folder.file('deep/run.json') }],
      });
      await play.perform('../../evil', ({ cast }) => cast.actor('../x').attemptsTo(attaching('../../../evil.sh')));
    }
    expect(performancesIn(folder.file('deep'))).toHaveLength(2);
    expect(readdirSync(folder.path)).toEqual(['deep']);
    expect(
      parseReport(readFileSync(folder.file('deep/run.json'), 'utf8')).performances[0].steps[0].attachments[0].path,
    ).toBe('run.json.files/1.png');
    expect(readFileSync(folder.file('deep/run.json.files/1.png'), 'utf8')).toBe('png');
  });

  for (const [fault, destination, cause] of [
    ['a full disk', () => '/dev/full', /ENOSPC/],
    ['an unwritable path', () => '/dev/null/run.json', /ENOTDIR/],
    [
      'a broken stream',
      () => new Writable({ write: (chunk, encoding, done) => done(new Error('pipe burst')) }),
      /pipe burst/,
    ],
  ]) {
    it(`reports ${fault} once, and the tests go on`, async () => {
      const warnings = await warningsDuring(async () => {
        await using play = new Screenplay({ reporters: [new JsonReporter(destination())] });
        for (const name of ['a', 'b']) expect(await play.perform(name, () => {})).toEqual({ outcome: 'passed' });
      });
      expect(warnings).toEqual([expect.stringMatching(cause)]);
    });
  }

  it('loses no finished performance to SIGKILL', async () => {
    using folder = folderWith();
    const program = `import { JsonReporter, Screenplay } from 'stagecue';
      const play = new Screenplay({ reporters: [new JsonReporter(process.argv[1])] });
      for (let index = 0; index < 200; index++) await play.perform('scenario ' + index, () => {});
      await play.perform('the last', () => process.kill(process.pid, 'SIGKILL'));`;
    expect((await node(['--input-type=module', '-e', program, folder.file('run.json')]).ended).signal).toBe('SIGKILL');
    const { code, stderr } = await stagecue(['report', 'run.json'], { cwd: folder.path });
    expect([code, stderr]).toEqual([
      0,
      'stagecue: warning: run.json was cut short, as when a run is killed. It has 200 whole performances.\n',
    ]);
    expect(dataIn(folder.file('report.html')).map(({ names }) => names[0])).toEqual(
      Array.from({ length: 200 }, (_, index) => `scenario ${index}`),
    );
  });
});
