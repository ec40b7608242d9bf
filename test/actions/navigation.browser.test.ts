import { expect } from 'expect';
import * as stagecue from '../../src/index.js';
import {
  $,
  BROWSER,
  failureOf,
  holds,
  joe,
  PRODUCT,
  rawBrowser,
  run,
  server,
  show,
  unless,
  unlessWebKit,
  whenWatched,
} from '../support/browser.js';
import { startServer } from '../support/server.js';

const {
  AcceptAlert,
  Click,
  Close,
  ConsoleMessages,
  Cookies,
  DismissAlert,
  Enter,
  FindElement,
  LocalStorage,
  Navigate,
  Open,
  Page,
} = stagecue;
const { Read, RespondToThePrompt, RunScript, SwitchTo, TakeScreenshot, WaitForFirst, WaitUntil, containing } = stagecue;

const title = () => joe.asks(Read.fromPage().title());
const titled = (name, html = '') => server.page(`<title>${name}</title>${html}`);

/** Holds up the load event of a page that has it as an image or a frame. */
const slow = server.route((_, response) =>
  setTimeout(() => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>fine</p>'), 300),
);

describe('navigation', () => {
  it('opens a path, a URL or a page object, and goes back, forward and again', async () => {
    await joe.attemptsTo(
      Open.browserOn(titled('A')),
      Open.browserOn({ url: titled('B') }),
      Open.browserOn(new URL(titled('C'), server.origin)),
    );
    await joe.attemptsTo(Navigate.back(), Navigate.back(), Navigate.forward());
    await run('document.title = "changed"');
    await joe.attemptsTo(Navigate.reload());
    expect(await title()).toBe('B');
  });

  it('waits for the load event', async () => {
    await show(`<body onload="document.title = 'loaded'"><img src="${slow}">`);
    expect(await title()).toBe('loaded');
  });

  it('waits for it though elements have the names of what it asks the document', async () => {
    const named = ['readyState', 'URL', 'referrer'].map((name) => `<img name="${name}">`).join('');
    await show(`<body onload="document.title = 'loaded'">${named}<img src="${slow}">`);
    expect(await title()).toBe('loaded');
  });

  it('leaves a page that has loaded without the engine, until a step needs that', async () => {
    const hasEngine = () => run(`return Object.getOwnPropertyNames(document).some((key) => /stagecue/.test(key))`);
    const page = server.origin + titled('A');
    await (await rawBrowser()).navigateTo(page);
    await run(
      `return new Promise((resolve) => (document.readyState === 'complete' ? resolve() : (onload = () => resolve())))`,
    );
    await joe.attemptsTo(Open.browserOn(`${page}#part`));
    expect([await hasEngine(), await title(), await hasEngine()]).toEqual([false, 'A', true]);
  });

  unlessWebKit('its pages load without Stagecue')(
    'opens a page though the one before goes elsewhere meanwhile',
    async () => {
      // The page is told to go as soon as the server is asked for the other, which is slow to come that time.
      let tell;
      const listening = new Promise((resolve) => (tell = resolve));
      const cue = server.route((_, response) => tell(response));
      await show(
        `<button onclick="fetch('${cue}').finally(() => (location = '${titled('Elsewhere')}'))">Save</button>`,
      );
      await joe.attemptsTo(Click.on($('button')));
      let waiting = await listening;
      const wanted = server.route((_, response) => {
        setTimeout(
          () => response.writeHead(200, { 'content-type': 'text/html' }).end('<title>Wanted</title>'),
          waiting ? 2000 : 0,
        );
        waiting = void waiting?.end();
      });
      await joe.attemptsTo(Open.browserOn(wanted));
      expect(await title()).toBe('Wanted');
    },
  );

  it('asks once for a page that sends the browser on', async () => {
    let asks = 0;
    const onward = server.page(`<script>location = '${titled('End')}'</script>`);
    const start = server.route((_, response) => response.writeHead(302, { location: onward }).end(String(++asks)));
    await joe.attemptsTo(Open.browserOn(titled('A')), Open.browserOn(start), WaitUntil(Page.has().title('End')));
    expect(asks).toBe(1);
  });

  unlessWebKit('it reports no load errors')('says why a page did not open', async () => {
    const closed = await startServer();
    await closed.close();
    expect((await failureOf(Open.browserOn(closed.origin))).message).toBe(
      `Joe could not open ${closed.origin}/: ${PRODUCT === 'firefox' ? 'connectionFailure' : 'net::ERR_CONNECTION_REFUSED'}`,
    );
  });
});

describe('windows', () => {
  it('are entered when new, by condition and by going back, and are closed', async () => {
    await show(`<title>Main</title><a target="_blank" href="${titled('Help')}">Help</a>`);
    await joe.attemptsTo(
      Click.on($('a')),
      SwitchTo.newWindow(),
      WaitUntil(Page.has().title('Help')),
      Open.newTabOn(titled('Third')),
    );
    expect(await title()).toBe('Third');
    await joe.attemptsTo(SwitchTo.window(Page.has().title('Main')), SwitchTo.previousWindow());
    expect(await title()).toBe('Third');

    const error = await failureOf(SwitchTo.window(Page.has().title('Nope')));
    expect(error.message.match(/"(Main|Help|Third)"/g).sort()).toEqual(['"Help"', '"Main"', '"Third"']);
    expect(await title()).toBe('Third');

    await joe.attemptsTo(Close.currentWindow(), SwitchTo.window(Page.has().title('Help')), Close.currentWindow());
    expect(await title()).toBe('Main');
    expect((await failureOf(Close.currentWindow())).message).toBe(
      'Closing the last window would end the session. To do that, dismiss the actor.',
    );
  });
});

describe('frames', () => {
  const outer = $('#outer', 'the outer frame');
  const inner = $('#inner', 'the inner frame').inFrame(outer);
  const paragraph = $('p');
  const where = () => joe.asks(Read.from(paragraph).text());

  const nested = (script = '') => {
    const innermost = server.page(
      `<p>inner</p><input style="margin-top: 900px"><button onclick="this.textContent = 'done'">Go</button>${script}`,
    );
    const middle = server.page(`<p>outer</p><iframe id="inner" src="${server.origin}${innermost}"></iframe>`);
    return `<p>top</p><iframe id="outer" style="margin-top: 2000px; width: 500px; height: 400px" src="${server.otherOrigin}${middle}"></iframe>`;
  };

  it('are read, waited on and acted in, nested and across origins, and the session stays put', async () => {
    await show(nested());
    expect(await joe.asks(Read.from(paragraph.inFrame(inner)).text())).toBe('inner');
    await joe.attemptsTo(
      Enter.theText('hi').into($('input').inFrame(inner)),
      Click.on($('button').inFrame(inner)),
      WaitUntil($('button').inFrame(inner).has().text('done')),
    );
    expect(await joe.asks(Read.from(await joe.asks(FindElement($('input').inFrame(inner)))).value())).toBe('hi');
    await failureOf(Click.on($('nope').inFrame(inner)));
    expect([await where(), await (await rawBrowser()).$('p').getText()]).toEqual(['top', 'top']);
  });

  it('are entered for good by SwitchTo, which inFrame starts from and returns to', async () => {
    await show(nested());
    await joe.attemptsTo(SwitchTo.frame(outer));
    expect(await joe.asks(Read.from(paragraph.inFrame($('#inner'))).text())).toBe('inner');
    expect([await where(), await run('return document.querySelector("p").textContent')]).toEqual(['outer', 'outer']);
    await joe.attemptsTo(SwitchTo.defaultContent(), SwitchTo.frame(inner));
    expect(await where()).toBe('inner');
    await joe.attemptsTo(SwitchTo.parentFrame());
    expect(await where()).toBe('outer');
    await show('<p>new</p>');
    expect(await where()).toBe('new');
  });

  it('take part in conditions that span several', async () => {
    await show(nested());
    const [top, deep] = [paragraph.has(), paragraph.inFrame(inner).has()];
    expect([
      await holds(top.text('top').and(deep.text('inner'))),
      await holds(top.text('top').and(deep.text('top'))),
    ]).toEqual([true, false]);
    expect(await joe.asks(WaitForFirst({ top: top.text('x'), deep: deep.text((text) => text === 'inner') }))).toBe(
      'deep',
    );
  });

  it('may come late, reload, or go away', async () => {
    await show('<p>top</p>');
    const inside = paragraph.inFrame(outer);
    expect([
      await holds(inside.is().absent()),
      await holds(inside.is().notVisible()),
      await holds(inside.has().text(/./)),
    ]).toEqual([true, true, false]);
    const second = server.page(`<p>second</p>${whenWatched('frameElement.remove()')}`);
    const first = server.page(`<p>first</p>${whenWatched(`location = '${second}'`)}`);
    await run(
      `setTimeout(() => document.body.insertAdjacentHTML('beforeend', '<iframe id="outer" src="${first}"></iframe>'), 100)`,
    );
    await joe.attemptsTo(WaitUntil(inside.has().text('second')), WaitUntil(inside.is().absent()));
    expect(await where()).toBe('top');
  });

  it('take no click while covered', async () => {
    await show(`${nested()}<div id="veil" style="position: fixed; inset: 0"></div>`);
    expect((await failureOf(Click.on($('button').inFrame(inner)))).message).toContain('because   div#veil covers it');
  });

  it('take a click where the element is, clear of a fixed header and however they are scaled', async () => {
    const page = server.page('<button style="margin-left: 300px" onclick="this.textContent += 1">Go</button>');
    await show(`<header style="position: fixed; z-index: 1; top: 0; width: 100%; height: 90px" onclick="document.title = 'hit'"></header><title>top</title>
      <iframe id="outer" style="width: 800px; height: 3000px; margin: 600px 0; padding: 9px; scale: 0.5" src="${page}"></iframe>`);
    await joe.attemptsTo(Click.on($('button').inFrame(outer)));
    expect([await joe.asks(Read.from($('button').inFrame(outer)).text()), await title()]).toEqual(['Go1', 'top']);
  });

  it('hide their content when they are hidden', async () => {
    await show(`<iframe id="outer" style="visibility: hidden" src="${server.page('<p>inside</p>')}"></iframe>`);
    const inside = paragraph.inFrame(outer);
    expect((await failureOf(WaitUntil(inside.is().visible()))).message).toContain(
      'because   its frame is not visible: it has visibility: hidden',
    );
    expect(await joe.asks(Read.from(inside).text())).toBe('');
    await run(`setTimeout(() => outer.style.visibility = '', 100)`);
    await joe.attemptsTo(WaitUntil(inside.has().text('inside')));
  });

  it('miss no brief state in a wait that spans several', async () => {
    const blink = `p.textContent = 'done'; setTimeout(() => p.textContent = 'over', 20)`;
    const page = (code) => show(`<p id="p">idle</p><iframe id="outer" src="${slow}"></iframe>${whenWatched(code)}`);
    const inside = paragraph.inFrame(outer).has();
    await page(blink);
    await joe.attemptsTo(WaitUntil(paragraph.has().text('done')).unless(inside.text('error')));
    await page(`setInterval(() => { ${blink} }, 200)`);
    const hold = WaitUntil(
      paragraph
        .has()
        .text(/idle|over/)
        .and(inside.text('fine')),
    )
      .andHoldsFor(1500)
      .forAtMost(500);
    expect((await failureOf(hold)).name).toBe('WaitTimeoutError');
  });

  it('may go away with the page that a link in them replaces', async () => {
    await show(`<iframe id="outer" src="${server.page(`<a target="_top" href="${titled('Next')}">Go</a>`)}"></iframe>`);
    await joe.attemptsTo(Click.on($('a').inFrame(outer)).andWaitForNewPage());
    expect(await title()).toBe('Next');
  });

  it('are left once a dialog that opened inside has been answered', async () => {
    await show(
      `<p>top</p><iframe id="outer" src="${server.page('<p>outer</p><button onclick="alert(1)">Go</button>')}"></iframe>`,
    );
    await joe.attemptsTo(Click.on($('button').inFrame(outer)), AcceptAlert());
    expect(await where()).toBe('top');
  });
});

describe('a dialog', () => {
  const answered = () => joe.asks(Read.from($('p')).text());
  const opening = (call) =>
    show(`<button onclick="document.querySelector('p').textContent += ${call}">Go</button><p></p>`);

  it('stays open until it is answered', async () => {
    await opening(`confirm('Sure?')`);
    await joe.attemptsTo(Click.on($('button')));
    expect(await joe.asks(Read.fromDialog().text())).toBe('Sure?');
    await joe.attemptsTo(AcceptAlert(), Click.on($('button')), DismissAlert());
    expect(await answered()).toBe('truefalse');
  });

  it('takes a response', async () => {
    await opening(`prompt('Name?')`);
    await joe.attemptsTo(Click.on($('button')), RespondToThePrompt.with('Zoë'));
    expect(await answered()).toBe('Zoë');
  });

  it('is waited for', async () => {
    await opening(`setTimeout(() => alert('late'), 200) && ''`);
    expect((await failureOf(AcceptAlert())).message).toBe('Joe waited 0 ms for a dialog to open');
    await joe.attemptsTo(Click.on($('button')), AcceptAlert());
    expect(await answered()).toBe('');
  });

  it('may come from a choice in a list, which is made once', async () => {
    await show(
      `<select onchange="document.querySelector('p').textContent += confirm('Sure?')"><option>a</option><option>b</option></select><p></p>`,
    );
    await joe.attemptsTo(stagecue.Select.theOptionNamed('b').from($('select')), AcceptAlert());
    expect(await answered()).toBe('true');
  });
});

describe('the rest of the browser:', () => {
  beforeEach(() => show('<p>text</p>'));

  it('cookies', async () => {
    await joe.attemptsTo(
      Cookies.clear(),
      Cookies.set('a', '1', { httpOnly: true }),
      Cookies.set('b', '2'),
      Cookies.set('c', '3'),
      Cookies.remove('c'),
    );
    expect(await run('return document.cookie')).toBe('b=2');
    expect(await joe.asks(Cookies.named('a'))).toMatchObject({ value: '1', httpOnly: true });
    expect(await joe.asks(Cookies.named('c').value)).toBeUndefined();
    await joe.attemptsTo(Cookies.clear());
    expect(await joe.asks(Cookies.all())).toEqual([]);
  });

  it('local storage', async () => {
    await joe.attemptsTo(LocalStorage.set("a'", '</script>'), LocalStorage.set('b', '2'), LocalStorage.remove('b'));
    expect([await joe.asks(LocalStorage.item("a'")), await joe.asks(LocalStorage.item('b'))]).toEqual([
      '</script>',
      null,
    ]);
    await joe.attemptsTo(LocalStorage.clear());
    expect(await run('return localStorage.length')).toBe(0);
  });

  it('scripts, with targets and questions as arguments', async () => {
    expect(
      await joe.asks(
        RunScript('return Promise.resolve([arguments[0].tagName, arguments[1]])', $('p'), Read.from($('p')).text()),
      ),
    ).toEqual(['P', 'text']);
    expect((await failureOf(RunScript('throw new Error("oops")'))).message).toMatch(
      /^The browser failed a command: .*oops/,
    );
  });

  it('scripts with data that JSON would spoil, both ways', async () => {
    const data = [
      [NaN, -Infinity, 10n, 'half \ud83d', /a\/b/gi],
      new Map([[{ key: 1 }, new Set([NaN])]]),
      JSON.parse('{ "__proto__": { "own": true }, "__stagecueKind": "Map" }'),
    ];
    expect(await run('return arguments[0]', data)).toEqual(data);
    expect(await run('return [typeof arguments[0], arguments[1].get(1)]', 1n, new Map([[1, 2]]))).toEqual([
      'bigint',
      2,
    ]);
    expect(await run('return [new Date(0), new Uint8Array([1, 2]), undefined]')).toEqual([
      '1970-01-01T00:00:00.000Z',
      [1, 2],
      null,
    ]);
    expect(String(await run('return new TypeError("no cart")'))).toBe('TypeError: no cart');
  });

  it("scripts whose results and errors sound like a driver's", async () => {
    for (const data of [{ error: 'Sold out' }, { error: 'no such window', message: 'x', stacktrace: '' }])
      expect(await run('return arguments[0]', data)).toEqual(data);
    for (const words of ['No connection yet', 'no such window', 'unexpected alert open', 'the frame was unloaded']) {
      expect((await failureOf(RunScript('throw new Error(arguments[0])', words))).message).toMatch(
        new RegExp(`^The browser failed a command: .*${words}`),
      );
    }
  });

  it('screenshots', async () => {
    expect(
      Buffer.from(await joe.asks(TakeScreenshot()))
        .subarray(1, 4)
        .toString(),
    ).toBe('PNG');
  });

  unless({ WebKit: 'it has no log command', Firefox: BROWSER === 'classic' && 'it has no log command' })(
    'console messages',
    async () => {
      await show(`<script>console.warn('low on', 'milk'); throw new Error('spilt')</script>`);
      await joe.attemptsTo(WaitUntil(ConsoleMessages(), containing({ level: 'error', text: /spilt/ })));
      expect((await joe.asks(ConsoleMessages())).slice(-2)).toEqual([
        { level: 'warn', text: 'low on milk' },
        { level: 'error', text: 'Error: spilt' },
      ]);
    },
  );
});
