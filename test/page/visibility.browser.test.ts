import { expect } from 'expect';
import { Ensure, Read } from '../../src/index.js';
import { $, failureOf, holds, joe, run, show } from '../support/browser.js';

const subject = $('#it');
const shadow = (html) => `<template shadowrootmode="open">${html}</template>`;
const clipper = 'overflow: hidden; width: 50px; height: 20px';

const VISIBLE = {
  'covered by another element': '<p id="it">x</p><div style="position: fixed; inset: 0; background: white"></div>',
  'far down the page': '<p id="it" style="margin-top: 5000px">x</p>',
  'scrolled out of its scroller':
    '<div style="overflow: auto; height: 30px"><p id="it" style="margin-top: 500px">x</p></div>',
  'scrolled past':
    '<div id="s" style="overflow: auto; height: 30px"><p id="it">x</p><p style="height: 900px"></p></div><script>s.scrollTop = 500</script>',
  'in a scroller inside a clipping box': `<div style="${clipper}"><div style="overflow: auto; height: 20px"><p id="it" style="margin-top: 500px">x</p></div></div>`,
  'far to the left in a right-to-left scroller':
    '<div dir="rtl" style="overflow: auto; width: 50px"><p id="it" style="margin-right: 500px; width: 9px">x</p></div>',
  'far up in a reversed column':
    '<div style="overflow: auto; height: 30px; display: flex; flex-direction: column-reverse"><p style="flex: 0 0 500px"></p><p id="it">x</p></div>',
  'display: contents around text': '<div id="it" style="display: contents">x</div>',
  'display: contents around an element': '<div id="it" style="display: contents"><img width="5" height="5"></div>',
  'of no height, around a float': '<div id="it"><p style="float: left">x</p></div>',
  'of no size, with text that overflows': '<div id="it" style="width: 0; height: 0">x</div>',
  'visible inside visibility: hidden':
    '<div style="visibility: hidden"><p id="it" style="visibility: visible">x</p></div>',
  faint: '<p id="it" style="opacity: 0.01">x</p>',
  'the summary of a closed <details>': '<details><summary id="it">x</summary></details>',
  'in an open <details>': '<details open><p id="it">x</p></details>',
  'partly clipped': `<div style="${clipper}"><div id="it" style="margin-left: 49px; width: 30px">x</div></div>`,
  'positioned out of a clipping box that is not its container': `<div style="${clipper}"><p id="it" style="position: absolute; top: 200px">x</p></div>`,
  'fixed, out of a positioned clipping box': `<div style="${clipper}; position: relative"><p id="it" style="position: fixed; top: 200px">x</p></div>`,
  'a modal dialog in a transformed clipping box': `<div style="${clipper}; translate: 1px"><dialog id="it">x</dialog></div><script>it.showModal()</script>`,
  'an option of a closed list': '<select><option>a</option><option id="it">b</option></select>',
  'a straight SVG line': '<svg><line id="it" x1="0" y1="5" x2="50" y2="5" stroke="black"/></svg>',
  slotted: `<x-a>${shadow('<slot></slot>')}<p id="it">x</p></x-a>`,
  'off screen under content-visibility: auto':
    '<div style="margin-top: 9000px; content-visibility: auto"><p id="it">x</p></div>',
};

const HIDDEN = {
  'it has display: none': '<p id="it" hidden>x</p>',
  'its ancestor div#panel has display: none': '<div id="panel" hidden><div><p id="it">x</p></div></div>',
  'its ancestor div.a.b has visibility: hidden':
    '<div class="a b c" style="visibility: hidden"><p><b id="it">x</b></p></div>',
  'it has visibility: collapse': '<p id="it" style="visibility: collapse">x</p>',
  'it has opacity: 0': '<p id="it" style="opacity: 0">x</p>',
  'its ancestor x-a has opacity: 0': `<x-a style="opacity: 0">${shadow('<p id="it">x</p>')}</x-a>`,
  'its ancestor details is closed': '<details><summary>More</summary><a id="it" href="#">x</a></details>',
  'its ancestor details#d is closed': '<details id="d"><div id="it" style="display: contents">x</div></details>',
  'its ancestor div has content-visibility: hidden': '<div style="content-visibility: hidden"><p id="it">x</p></div>',
  'it has no area: its box is 50 × 0': '<div id="it" style="width: 50px"> </div>',
  'it has no area: its box is 0 × 0': '<div id="it" style="display: contents"><p hidden>x</p></div>',
  'it has no area: its box is 40 × 0': '<div id="it" style="width: 40px; height: 0; overflow: hidden"><p>x</p></div>',
  'its ancestor div#c clips it, with no way to scroll to it': `<div id="c" style="${clipper}"><div><p id="it" style="margin-top: 50px">x</p></div></div>`,
  'its ancestor div#shut clips it, with no way to scroll to it':
    '<div id="shut" style="overflow: auto; height: 0"><p id="it">x</p></div>',
  'its ancestor div#t clips it, with no way to scroll to it': `<div id="t" style="${clipper}; translate: 1px"><p id="it" style="position: fixed; top: 99px">x</p></div>`,
  'its ancestor div#s clips it, with no way to scroll to it':
    '<div id="s" style="overflow: auto; margin: 99px; height: 50px"><p id="it" style="margin: -60px 0 0">x</p></div>',
  'its own clip or clip-path leaves nothing of it':
    '<p id="it" style="position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0, 0, 0, 0)">x</p>',
  'it lies outside the part of the page that one can scroll to':
    '<p id="it" style="position: absolute; left: -9999px">x</p>',
  'it is not assigned to a slot of x-a': `<x-a>${shadow('')}<p id="it">x</p></x-a>`,
  'its ancestor select has display: none': '<select hidden><option id="it">x</option></select>',
};

describe('visibility', () => {
  for (const [kind, html] of Object.entries(VISIBLE)) {
    it(`is true of an element that is ${kind}`, async () => {
      await show(html);
      expect(await joe.asks(Read.from(subject).visibility())).toBe(true);
    });
  }

  for (const [reason, html] of Object.entries(HIDDEN)) {
    it(`is false, and there is no text, because ${reason}`, async () => {
      await show(html);
      expect((await failureOf(Ensure.that(subject.is().visible()))).message.split('\n').at(-1)).toBe(
        `  because   ${reason}`,
      );
      expect(await joe.asks(Read.from(subject).text())).toBe('');
    });
  }

  it('is false for a drawer that is fixed beyond the viewport, and under an empty clip-path', async () => {
    await show(`<p style="position: fixed; top: 100%">x</p><p style="clip-path: inset(50%)">x</p>
      <div style="clip-path: circle(0); height: 5000px"><p style="position: absolute">x</p></div><p style="scale: 0">x</p>`);
    expect(await joe.asks(Read.fromAll($('p')).visibility())).toEqual([false, false, false, false]);
  });

  it('differs from being in the viewport, which a scroller can take away', async () => {
    await show('<div id="s" style="overflow: auto; height: 30px"><p id="it" style="margin-top: 100px">x</p></div>');
    expect(await holds(subject.is().inViewport())).toBe(false);
    await run('s.scrollTop = 100');
    expect(await holds(subject.is().inViewport())).toBe(true);
  });
});

describe('clickability', () => {
  it("follows the browser's rule for disabled", async () => {
    await show(`<fieldset disabled><legend><button class="x">in legend</button></legend><button class="x">in set</button><a class="x" href="#">link</a></fieldset>
      <select><optgroup disabled><option class="x">a</option></optgroup><option class="x">b</option></select>
      <button disabled><b class="x">inside</b></button><div class="x" disabled aria-disabled="true">div</div>`);
    expect(await joe.asks(Read.fromAll($('.x')).clickability())).toEqual([true, false, true, false, true, false, true]);
  });
});

describe('being unobstructed', () => {
  for (const [reason, html] of Object.entries({
    'div#veil covers it': '<button id="it">x</button><div id="veil" style="position: fixed; inset: 0"></div>',
    'its ancestor main is inert': '<main inert><button id="it">x</button></main>',
    'it has pointer-events: none': '<button id="it" style="pointer-events: none">x</button>',
    'the modal dialog#d is open': '<button id="it">x</button><dialog id="d">y</dialog><script>d.showModal()</script>',
    'it is scrolled out of view': '<button id="it" style="margin-top: 5000px">x</button>',
  })) {
    it(`fails because ${reason}`, async () => {
      await show(html);
      expect((await failureOf(Ensure.that(subject.is().unobstructed()))).message.split('\n').at(-1)).toBe(
        `  because   ${reason}`,
      );
    });
  }

  it('holds under a veil that takes no clicks, for wrapped text, and for a button that shows slotted text', async () => {
    await show(`<div style="position: fixed; inset: 0; pointer-events: none"></div>
      <p style="width: 20ch; font-family: monospace">aaaaaaaaaaaaaaaa <a class="x" href="#">bb cc</a> dddddddddddddddd</p>
      <x-a>${shadow('<button class="x"><slot></slot></button>')}Slotted text</x-a>`);
    expect(await joe.asks(Read.fromAll($('.x')).unobstructed())).toEqual([true, true]);
  });
});
