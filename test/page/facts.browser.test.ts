import { expect } from 'expect';
import { not, oneOf, Query, Read, UnsuitableElementError, UsageError } from '../../src/index.js';
import { $, failureOf, holds, joe, rejection, run, server, show } from '../support/browser.js';

const read = (selector) => Read.from($(selector));

describe('an attribute', () => {
  before(() =>
    show(`<input id="i" class="a b" value="old" readonly data-n="1"><input id="c" type="checkbox"><a href="/x">x</a><img src="y.png">
      <script>i.value = 'new'; c.checked = true</script>`),
  );

  it('is read as Selenium reads it', async () => {
    const cases = [
      ['#i', 'value'],
      ['#i', 'class'],
      ['#i', 'readonly'],
      ['#i', 'disabled'],
      ['#i', 'data-n'],
      ['#i', 'nope'],
      ['#c', 'checked'],
      ['a', 'href'],
      ['img', 'src'],
    ];
    const values = await Promise.all(cases.map(([selector, name]) => joe.asks(read(selector).attribute(name))));
    expect(values).toEqual([
      'new',
      'a b',
      'true',
      null,
      '1',
      null,
      'true',
      `${server.origin}/x`,
      `${server.origin}/y.png`,
    ]);
  });

  it('is read literally as a DOM attribute or a property', async () => {
    const fields = (field) => ({
      a: field.domAttribute('readonly'),
      b: field.domAttribute('value'),
      c: field.property('readOnly'),
      d: field.property('nope'),
    });
    expect(await joe.asks(read('#i').fields(fields))).toEqual({ a: '', b: 'old', c: true, d: null });
  });
});

describe('a property', () => {
  it('comes across as data, whatever it holds', async () => {
    await show(`<input required><script>
      const data = { nan: NaN, big: 10n, date: new Date(0), set: new Set([1]), node: document.body, run() {} };
      document.querySelector('input').data = Object.assign(data, { self: data });
    </script>`);
    expect(await joe.asks(read('input').property('data'))).toEqual({
      nan: NaN,
      big: '10',
      date: '1970-01-01T00:00:00.000Z',
      set: [1],
      node: '[body]',
      self: '[circular]',
    });
    expect(await holds($('input').has().property('validity', { valueMissing: true }))).toBe(true);
  });
});

describe('a class', () => {
  it('is a whole token, in SVG too', async () => {
    await show('<svg class=" icon\ticon-big "></svg>');
    expect(await joe.asks(read('svg').classes())).toEqual(['icon', 'icon-big']);
    expect(await holds($('svg').has().class('big'))).toBe(false);
  });
});

describe('a CSS property', () => {
  before(() =>
    show('<p style="color: hsl(120 100% 25.1%); background-color: #ff000080; --brand: navy; --gap: 4px">x</p>'),
  );

  it('is the live computed value, of a custom property too', async () => {
    await run(`document.querySelector('p').style.marginTop = '2em'`);
    expect(await joe.asks(read('p').cssProperty('margin-top'))).toBe('32px');
    expect(await joe.asks(read('p').cssProperty('marginTop'))).toBe('32px');
    expect(await joe.asks(read('p').cssProperty('--gap'))).toBe('4px');
  });

  it('matches an equal colour in any spelling', async () => {
    const has = (name, value) => holds($('p').has().cssProperty(name, value));
    for (const green of ['green', '#008000', 'rgb(0 128 0)', 'rgba(0, 128, 0, 1)', oneOf('red', 'GREEN')])
      expect(await has('color', green)).toBe(true);
    expect(await has('background-color', 'rgba(255, 0, 0, 0.5)')).toBe(true);
    expect(await has('--brand', '#000080')).toBe(true);
    expect([await has('color', '#008100'), await has('background-color', 'red'), await has('--gap', '5px')]).toEqual([
      false,
      false,
      false,
    ]);
  });
});

describe('options', () => {
  it('include those in groups', async () => {
    await show(
      '<select><option value="1"> One </option><optgroup label="g" disabled><option>Two</option></optgroup></select><p></p>',
    );
    expect(await joe.asks(read('select').options())).toEqual([
      { text: 'One', value: '1', index: 0, selected: true, disabled: false },
      { text: 'Two', value: 'Two', index: 1, selected: false, disabled: true },
    ]);
  });

  it('like a value, are unknown of an element that has none', async () => {
    await show('<select><option>a</option></select><p></p>');
    expect(await failureOf(read('p').options())).toEqual(
      new UnsuitableElementError(
        'Joe could not read the options of css "p": it is of the wrong kind\n\n  target    css "p"\n  because   p is not a <select>, so it has no options',
      ),
    );
    expect(await joe.asks(Read.fromAll($('select, p').where((q) => q.value('a'))).tagName())).toEqual(['select']);
    const conditions = [
      $('p').has().value(''),
      not($('p').has().value('')),
      $('select, p').noneHas().value('b'),
      $('select, p').anyHas().value('a'),
    ];
    expect(await Promise.all(conditions.map(holds))).toEqual([false, false, false, true]);
  });
});

describe('size and location', () => {
  it('take in transforms, keep fractions, and are measured from the page', async () => {
    await show(`<div style="position: absolute; left: 10.5px; top: 3000px; width: 20.25px; height: 10px; scale: 2; transform-origin: 0 0"></div>
      <script>scrollTo(0, 500)</script>`);
    expect(await joe.asks(read('div').size())).toEqual({ width: 40.5, height: 20 });
    expect(await joe.asks(read('div').location())).toEqual({ x: 10.5, y: 3000 });
  });
});

describe("a user's query", () => {
  before(() => show('<p>a<i hidden>b</i></p><p>c</p>', { 'content-security-policy': "default-src 'none'" }));

  it('is read like any other, under a strict CSP too', async () => {
    const shout = Query.define(
      'shout',
      '(element, tools) => [tools.text(element).toUpperCase(), tools.isVisible(element)] // loud',
    );
    expect(await joe.asks(Read.fromAll($('p')).query(shout))).toEqual([
      ['A', true],
      ['C', true],
    ]);
  });

  it('can share work within one look', async () => {
    const turn = Query.define('turn', '(element, { once }) => once(document, () => ({ count: 0 })).count++');
    for (let look = 0; look < 2; look++) expect(await joe.asks(Read.fromAll($('p')).query(turn))).toEqual([0, 1]);
  });

  it('fails at once when it throws or returns a promise', async () => {
    const failure = (source) => rejection(joe.asks(read('i').query(Query.define('mine', source))));
    expect(await failure('() => { throw new Error("oops") }')).toEqual(
      new UsageError('The reader of "mine" threw in the page: oops'),
    );
    expect((await failure('async () => 1')).message).toBe(
      'The reader of "mine" returned a promise. A reader must answer at once.',
    );
  });
});
