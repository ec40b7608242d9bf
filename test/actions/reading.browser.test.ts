import { expect } from 'expect';
import * as stagecue from '../../src/index.js';
import {
  $,
  commandsSentBy,
  failureOf,
  holds,
  joe,
  rawBrowser,
  rejection,
  run,
  show,
  whenWatched,
} from '../support/browser.js';

const {
  AmbiguousTargetError,
  Click,
  containing,
  FilterElements,
  FindElement,
  FindElements,
  Navigate,
  Read,
  TargetNotFoundError,
  WebdriverElement,
} = stagecue;

const rows = $('li', 'the rows');
const LIST = `<ul><li data-id="1">milk <b>2</b><i>dairy</i><i>cold</i></li><li data-id="2" hidden>oat milk <b>3</b></li><li data-id="3">bread <b>4</b></li></ul>`;

describe('reading', () => {
  it('waits for its element to exist', async () => {
    await show(whenWatched(`document.body.innerHTML = '<p>late</p>'`));
    expect(await joe.asks(Read.from($('p')).text())).toBe('late');
    await show(whenWatched(`document.body.innerHTML = '<p>late</p>'`));
    expect(
      await holds((await joe.asks(FindElement($('p').where((q) => q.text((text) => text === 'late'))))).is().visible()),
    ).toBe(true);
  });

  it('throws when the element never comes, and at once when there are several', async () => {
    await show(LIST);
    for (const ask of [(target) => Read.from(target).text(), FindElement]) {
      expect(await failureOf(ask($('p')), 30)).toBeInstanceOf(TargetNotFoundError);
      expect(await failureOf(ask(rows), 600_000)).toBeInstanceOf(AmbiguousTargetError);
      expect(await failureOf(ask(rows.where((q) => q.text(() => true))), 600_000)).toBeInstanceOf(AmbiguousTargetError);
    }
  });

  it('answers at once where nothing is an answer', async () => {
    await show('');
    await using patient = stagecue.Actor.named('Pat').whoCan(
      stagecue.BrowseTheWeb.using(await rawBrowser(), { timeout: 600_000 }),
    );
    expect(await patient.asks(Read.from(rows).visibility())).toBe(false);
    expect(await patient.asks(Read.from(rows).clickability())).toBe(false);
    expect(await patient.asks(Read.fromAll(rows).text())).toEqual([]);
    expect(await patient.asks(Read.countOf(rows))).toBe(0);
    expect(await patient.asks(FindElements(rows))).toHaveLength(0);
    expect(await patient.asks(FilterElements(rows).forThoseWhich((q) => q.visible()))).toHaveLength(0);
  });

  it('makes records, with lists and records in them', async () => {
    await show(LIST);
    const records = Read.fromAll(rows.where((q) => q.visible())).fields((row) => ({
      id: row.attribute('data-id'),
      price: row.find($('b').where((q) => q.text((text) => Number(text) > 0))).text(),
      tags: row.findAll($('i')).fields((tag) => ({ name: tag.text() })),
      onSale: row.find($('.sale')).visibility(),
    }));
    expect(await joe.asks(records)).toEqual([
      { id: '1', price: '2', tags: [{ name: 'dairy' }, { name: 'cold' }], onSale: false },
      { id: '3', price: '4', tags: [], onSale: false },
    ]);
  });

  it('has every fact that a predicate has', async () => {
    await show(
      '<select aria-label="Pet" autofocus><option>a</option><option>b</option></select><script>document.querySelector("select").focus()</script>',
    );
    const facts = (list) => ({
      name: list.accessibleName(),
      value: list.value(),
      enabled: list.enabled(),
      checked: list.checked(),
      focused: list.focused(),
      inViewport: list.inViewport(),
      stable: list.stable(),
      on: list.selectedOptions(),
      off: list.unselectedOptions(),
    });
    expect(await joe.asks(Read.from($('select')).fields(facts))).toMatchObject({
      name: 'Pet',
      value: 'a',
      enabled: true,
      checked: false,
      focused: true,
      inViewport: true,
      stable: true,
      on: [{ text: 'a' }],
      off: [{ text: 'b' }],
    });
  });
});

describe('the number of commands', () => {
  for (const count of [10, 10_000]) {
    it(`is 1 to filter or read ${count} rows`, async () => {
      await show(
        Array.from({ length: count }, (_, index) => `<li>${index % 2 ? 'milk' : 'bread'} <b>${index}</b></li>`).join(
          '',
        ),
      );
      await joe.asks(Read.countOf(rows));
      const milk = (q) => q.visible().and(q.text(containing('milk')));
      let found;
      for (const ask of [
        () => Read.fromAll(rows.where(milk)).text(),
        () => Read.fromAll(rows.where(milk)).fields((row) => ({ price: row.find($('b')).text() })),
        () => FilterElements(rows).forThoseWhich((q) => q.text((text) => text.includes('milk'))),
        () => FilterElements(rows).forThoseWhich(milk),
        () => Read.fromAll(found).text(),
      ]) {
        expect(await commandsSentBy(async () => (found = await joe.asks(ask())))).toBe(1);
        expect(found).toHaveLength(count / 2);
      }
    });
  }
});

describe('pinned elements', () => {
  beforeEach(() => show(LIST));

  it('have a length, iterate, and serve as targets', async () => {
    const shown = await joe.asks(FilterElements(rows).forThoseWhich((q) => q.visible()));
    await run(`document.querySelector('[hidden]').hidden = false`);
    expect(shown.length).toBe(2);
    expect(await Promise.all([...shown].map((row) => joe.asks(Read.from(row.find($('b'))).text())))).toEqual([
      '2',
      '4',
    ]);
    expect([...shown].map(String)).toEqual([
      'the first of the rows that are visible',
      'the 2nd of the rows that are visible',
    ]);
    expect(await joe.asks(FilterElements(shown).forThoseWhich((q) => q.text(/bread/)))).toHaveLength(1);
    expect(await joe.asks(Read.countOf(shown.within($('li').last())))).toBe(0);
  });

  for (const [how, remove] of [
    ['is removed', () => run(`document.querySelector('li').outerHTML = '<li>milk</li>'`)],
    ['goes with its page', () => joe.attemptsTo(Navigate.reload(), FindElements(rows))],
  ]) {
    it(`are absent to a condition, and an error to a read or an action, when one ${how}`, async () => {
      const all = await joe.asks(FindElements(rows));
      const [first] = all;
      await remove();
      expect(await holds(first.is().absent().and(first.is().notVisible()))).toBe(true);
      for (const step of [
        Read.from(first).text(),
        Read.fromAll(all).text(),
        Read.from(all.first()).text(),
        Click.on(first),
      ]) {
        const error = await failureOf(step, 600_000);
        expect(error).toBeInstanceOf(TargetNotFoundError);
        expect(error.message).toContain('an element found earlier has left the document');
      }
    });
  }

  it('convert to WebdriverIO elements and back', async () => {
    const element = await joe.asks(WebdriverElement(rows.last()));
    expect(await element.getAttribute('data-id')).toBe('3');
    expect(await joe.asks(Read.from(await joe.asks(FindElement(element))).text())).toBe('bread 4');

    const browser = await rawBrowser();
    expect(await joe.asks(Read.from(await joe.asks(FindElement(browser.$('li:first-child b')))).text())).toBe('2');
    expect(await rejection(joe.asks(FindElement(browser.$('nope'))))).toBeInstanceOf(TargetNotFoundError);
  });
});
