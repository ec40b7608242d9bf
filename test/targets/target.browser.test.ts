import { expect } from 'expect';
import { containing, ignoringCase, InvalidSelectorError, Read, Target, WaitUntil } from '../../src/index.js';
import { $, joe, rejection, run, show } from '../support/browser.js';

const idsOf = (target) => joe.asks(Read.fromAll(target).domAttribute('id'));

const shadow = (html) => `<template shadowrootmode="open">${html}</template>`;

describe('a target', () => {
  it('finds by CSS, XPath, id, class name and test id', async () => {
    await show('<p id="a" class="x y" data-testid="t"></p><p id="b" class="x-y"></p><div id="c" class="y"></div>');
    expect(await idsOf(Target.css('p'))).toEqual(['a', 'b']);
    expect(await idsOf(Target.xpath('//div'))).toEqual(['c']);
    expect(await idsOf(Target.id('b'))).toEqual(['b']);
    expect(await idsOf(Target.className('y'))).toEqual(['a', 'c']);
    expect(await idsOf(Target.testId('t'))).toEqual(['a']);
    expect(await idsOf(Target.testId('T'))).toEqual([]);
  });

  it('is found afresh on every look', async () => {
    await show('<p id="old"></p>');
    const paragraph = $('p');
    expect(await idsOf(paragraph)).toEqual(['old']);
    await run(`document.body.innerHTML = '<p id="new"></p>'`);
    expect(await idsOf(paragraph)).toEqual(['new']);
  });

  it('picks by first, last and nth', async () => {
    await show('<i id="a"></i><i id="b"></i><i id="c"></i>');
    const picks = [$('i').first(), $('i').last(), $('i').nth(1), $('i').nth(-3), $('i').nth(3), $('i').nth(-4)];
    expect(await Promise.all(picks.map(idsOf))).toEqual([['a'], ['c'], ['b'], ['a'], [], []]);
  });

  for (const text of [`it's "both"`, 'back\\slash', '</script>', '${x}`', '1:a.b#c[d]', '日本😀', '__proto__', '$&']) {
    it(`takes ${text} literally`, async () => {
      await show('<p>decoy</p><input>');
      const className = text.replace(' ', '_');
      await run(
        `const [text, className] = arguments, p = document.body.appendChild(document.createElement('button'));
         p.id = p.dataset.testid = p.textContent = p.ariaLabel = document.querySelector('input').placeholder = text;
         p.className = className;`,
        text,
        className,
      );
      const targets = [
        Target.id(text),
        Target.testId(text),
        Target.className(className),
        Target.text(text),
        Target.label(text),
      ];
      for (const target of [
        ...targets,
        Target.role('button', { name: text }),
        $('*', text).where((q) => q.attributeValue('id', text)),
      ]) {
        expect(await idsOf(target)).toEqual([text]);
      }
      expect(await joe.asks(Read.countOf(Target.placeholder(text)))).toBe(1);
    });
  }

  describe('inside a parent', () => {
    before(() =>
      show(`<b id="out"></b>
        <section id="s1"><b id="a"></b><section id="s2"><b id="b"></b><b id="c"></b></section><b id="d"></b></section>
        <section id="s3"><u id="u"></u><b id="e"></b></section>`),
    );

    it('matches in document order, without repeats', async () => {
      expect(await idsOf($('section').find($('b')))).toEqual(['a', 'b', 'c', 'd', 'e']);
      expect(await idsOf($('b').within($('#s2')))).toEqual(['b', 'c']);
      expect(await idsOf($('#s1').find($('section')))).toEqual(['s2']);
      expect(await idsOf($('#s1').find($(':scope > b')))).toEqual(['a', 'd']);
    });

    it('keeps any XPath inside', async () => {
      const inside = (xpath) => idsOf($('#s3').find(Target.xpath(xpath)));
      expect(await inside('//b')).toEqual(['e']);
      expect(await inside('(//b)[1]')).toEqual(['e']);
      expect(await inside('//b | //u')).toEqual(['u', 'e']);
      expect(await inside('//b[not(@id="(//x") and //*[@id="out"]]')).toEqual(['e']);
      expect(await inside('/html/body//b')).toEqual(['e']);
      expect(await inside('.. | . | preceding::b')).toEqual([]);
    });

    it('counts first() on the child per parent, and on the whole once', async () => {
      expect(await idsOf($('section').find($('b').first()))).toEqual(['a', 'b', 'e']);
      expect(await idsOf($('section').find($('b')).first())).toEqual(['a']);
    });

    it('gives the same with a function in any link', async () => {
      const notFirst = (q) => q.domAttribute('id', (id) => id !== 'a' && id !== 's2');
      expect(await idsOf($('section').where(notFirst).last().find($('b')))).toEqual(['e']);
      expect(await idsOf($('section').find($('b').where(notFirst).first()))).toEqual(['b', 'e']);
      expect(await idsOf($('section').where(notFirst).find($('b')).where(notFirst).nth(2))).toEqual(['d']);
    });
  });

  describe('with shadow roots', () => {
    before(() =>
      show(`<p id="before"></p>
        <my-card id="card">${shadow(`<div class="body"><p id="inner">Deep</p><x-y>${shadow('<p id="deeper"></p>')}</x-y></div>
          <label>Name <input id="field"></label><button id="go"><slot></slot></button>`)}<p id="light">Go</p></my-card>
        <x-z id="named" role="button">${shadow('Shadow name')}</x-z>
        <div><template shadowrootmode="closed"><p id="closed"></p></template></div><p id="after"></p>`),
    );

    it('sees into open ones by CSS, in document order', async () => {
      expect(await idsOf($('p'))).toEqual(['before', 'inner', 'deeper', 'light', 'after']);
      expect(await idsOf($('#card').find($('p')))).toEqual(['inner', 'deeper', 'light']);
      expect(await idsOf(Target.id('deeper'))).toEqual(['deeper']);
    });

    it('lets combinators cross into them', async () => {
      expect(await idsOf($('my-card .body>p, [title="a, b > c"]'))).toEqual(['inner']);
      expect(await idsOf($('#before + my-card x-y > p:not(.a, .b)'))).toEqual(['deeper']);
      expect(await idsOf($('x-z p'))).toEqual([]);
      expect(await idsOf($('#card').find($(':scope > button')))).toEqual(['go']);
    });

    it('sees into them by text, label and role, but not by XPath', async () => {
      expect(await idsOf(Target.text('Deep'))).toEqual(['inner']);
      expect(await idsOf(Target.text('Go'))).toEqual(['light']);
      expect(await idsOf(Target.label('Name'))).toEqual(['field']);
      expect(await idsOf(Target.role('button', { name: 'Go' }))).toEqual(['go']);
      expect(await idsOf(Target.role('button', { name: 'Shadow name' }))).toEqual(['named']);
      expect(await idsOf(Target.xpath('//p'))).toEqual(['before', 'light', 'after']);
    });
  });

  it('finds the innermost element that shows a text', async () => {
    await show(`<div id="outer"><p id="p">Save <b id="b">all</b></p></div><p id="up" style="text-transform: uppercase">quit</p>
      <p id="split">Sa<i hidden>x</i>ve</p><p hidden>Save</p><input id="in" type="submit" value="Send"><script>'Save'</script>`);
    expect(await idsOf(Target.text('Save all'))).toEqual(['p']);
    expect(await idsOf(Target.text('all'))).toEqual(['b']);
    expect(await idsOf(Target.text('Save'))).toEqual(['split']);
    expect(await idsOf(Target.text(containing('Save')))).toEqual(['p', 'split']);
    expect(await idsOf(Target.text('QUIT'))).toEqual(['up']);
    expect(await idsOf(Target.text('quit'))).toEqual([]);
    expect(await idsOf(Target.text(ignoringCase('quit')))).toEqual(['up']);
    expect(await idsOf(Target.text(/^Sen/))).toEqual(['in']);
  });

  it('finds fields by every kind of label, and by placeholder', async () => {
    await show(`<label for="a">Email</label><input id="a" placeholder="you@example.com">
      <label>Size <select id="b"><option>Big</option></select></label><input id="c" aria-label="Search">
      <span id="l">Notes</span><textarea id="d" aria-labelledby="l"></textarea><input id="e" title="Email">
      <label for="f" style="position: absolute; clip: rect(0, 0, 0, 0)">Quiet</label><input id="f">`);
    const found = await Promise.all(
      ['Email', 'Size', 'Search', 'Notes', 'Quiet', 'Emai'].map((text) => idsOf(Target.label(text))),
    );
    expect(found).toEqual([['a'], ['b'], ['c'], ['d'], ['f'], []]);
    expect(await idsOf(Target.placeholder(/^you@/))).toEqual(['a']);
    expect(await idsOf(Target.placeholder('you'))).toEqual([]);
  });

  it('finds by role and accessible name what a screen reader meets', async () => {
    await show(`<button id="a">Save</button><div id="b" role="button" aria-label="Close">×</div><a id="c" href="#">Save</a><a>Save</a>
      <button hidden>Save</button><p aria-hidden="true"><button>Save</button></p><button id="d"><img alt="Print"></button>
      <table role="grid"><tr><th id="col">A</th></tr><tr><th id="row">1</th><td id="cell">x</td></tr></table>`);
    expect(await idsOf(Target.role('button'))).toEqual(['a', 'b', 'd']);
    expect(await idsOf(Target.role('button', { name: 'Save' }))).toEqual(['a']);
    expect(await idsOf(Target.role('button', { name: (name) => /Close|Print/.test(name) }))).toEqual(['b', 'd']);
    expect(await idsOf(Target.role('link'))).toEqual(['c']);
    expect(
      await Promise.all(['columnheader', 'rowheader', 'gridcell'].map((role) => idsOf(Target.role(role)))),
    ).toEqual([['col'], ['row'], ['cell']]);
  });

  it('knows the roles of native elements, and passes over what is inert or behind a modal dialog', async () => {
    await show(`<search id="search"></search><meter id="meter"></meter><code id="code">x</code><button id="a">Delete</button>
      <p inert><button>Delete</button></p><dialog id="d"><button id="b">Delete</button></dialog>`);
    for (const role of ['search', 'meter', 'code']) expect(await idsOf(Target.role(role))).toEqual([role]);
    expect(await idsOf(Target.role('button'))).toEqual(['a']);
    await run('d.showModal()');
    expect(await idsOf(Target.role('button'))).toEqual(['b']);
  });

  for (const [target, message] of [
    [$('p >'), '"p >" is not a valid CSS selector.'],
    [$('//p'), '"//p" is not a valid CSS selector. It looks like XPath: use Target.xpath().'],
    [Target.xpath('//p['), '"//p[" is not a valid XPath to elements.'],
    [Target.xpath('count(//p)'), '"count(//p)" is not a valid XPath to elements.'],
    [Target.xpath('//p/text()'), 'The XPath "//p/text()" selects #text, which is not an element.'],
    [$('#missing').find($('p >')), '"p >" is not a valid CSS selector.'],
  ]) {
    it(`fails at once on ${target}, even in a wait for absence`, async () => {
      await show('<p>text</p>');
      const error = await rejection(joe.attemptsTo(WaitUntil(target.is().absent()).forAtMost(600_000)));
      expect(error).toBeInstanceOf(InvalidSelectorError);
      expect(error.message).toBe(message);
    });
  }
});
