import { expect } from 'expect';
import { containing, Read } from '../../src/index.js';
import { $, holds, joe, run, show } from '../support/browser.js';

const subject = $('#it');
const shadow = (html) => `<template shadowrootmode="open">${html}</template>`;

const CASES = [
  ['collapses and trims white space', '  a \n\t b <b> c </b> ', 'a b c'],
  ['breaks lines at blocks and <br>', 'a<p>b</p><p></p><p> c <br> d<br><br>e</p>f', 'a\nb\nc\nd\n\ne\nf'],
  [
    'keeps inline boxes on the line',
    'a<i style="display: inline-flex">b</i><i style="display: contents">c</i><i style="display: inline-block">d</i>',
    'abcd',
  ],
  [
    'parts cells by a space and rows by a line',
    '<table><tr><th>a</th><td>b</td></tr><tr><td>c</td><td>d</td></tr></table>',
    'a b\nc d',
  ],
  [
    'keeps preformatted space',
    'x<pre>a  b\n c</pre><p style="white-space: pre-line">d   e\n f</p>',
    'x\na  b\n c\nd e\nf',
  ],
  [
    'leaves out hidden parts',
    'a<i hidden>1</i><i style="visibility: hidden">2<b style="visibility: visible">b</b></i><i style="opacity: 0">3</i>',
    'ab',
  ],
  [
    'leaves out what is only for screen readers',
    'a<i style="position: absolute; clip: rect(0, 0, 0, 0)">1</i><i style="position: absolute; left: -999px">2</i>',
    'a',
  ],
  [
    'leaves out source and fallback',
    'a<script>1</script><style>b{}</style><noscript>3</noscript><canvas>4</canvas><iframe>5</iframe><svg><title>6</title></svg>',
    'a',
  ],
  ['leaves out the content of a closed <details>', '<details><summary>a</summary>1<p>2</p></details>', 'a'],
  [
    'keeps off-screen content',
    '<p style="margin-top: 9000px">a</p><div style="content-visibility: auto"><p>b</p></div>',
    'a\nb',
  ],
  [
    'applies text-transform',
    '<p style="text-transform: uppercase">straße</p><p style="text-transform: lowercase">AB</p>',
    'STRASSE\nab',
  ],
  [
    'capitalises words, across elements',
    `<p style="text-transform: capitalize">don't re-do é<b>tat</b> 3rd</p>`,
    "Don't Re-Do État 3rd",
  ],
  ["transforms by the page's language", '<p lang="tr" style="text-transform: uppercase">i</p>', 'İ'],
  ['makes spaces of no-break spaces', '1&nbsp;000&#8239;€&nbsp;&nbsp;!', '1 000 €  !'],
  ['drops what takes no room', 'a&#8203;b&shy;c&lrm;d&#8235;e &#8203; f', 'abcde f'],
  ['keeps the joiners of an emoji', '👩‍💻', '👩‍💻'],
  ['is in NFC', 'e&#769;', 'é'],
  [
    'follows shadow roots and slots',
    `<x-a>${shadow('[<slot name="b"></slot>|<slot></slot>|<slot name="c">c</slot>]')}a<i slot="b">b</i><i slot="z">z</i></x-a>`,
    '[b|a|c]',
  ],
  [
    'lists the options of a <select>',
    '<select><option>a</option><optgroup label="g"><option>b</option></optgroup></select>',
    'a\nb',
  ],
  [
    'leaves out text that is shrunk or indented away',
    'a<p style="font-size: 0; height: 9px">1</p><p style="text-indent: -999px; overflow: hidden">2</p>',
    'a',
  ],
  ['leaves out hidden options', '<select><option hidden>1</option><option>a</option></select>', 'a'],
  ['reads SVG text', '<svg><text y="20">a<tspan>b</tspan></text></svg>', 'ab'],
];

describe('text', () => {
  for (const [rule, html, text] of CASES) {
    it(rule, async () => {
      await show(`<div id="it">${html}</div>`);
      expect(await joe.asks(Read.from(subject).text())).toBe(text);
    });
  }

  it('normalises the expected side too', async () => {
    await show('<p id="it">café 1&nbsp;000</p>');
    expect(await holds(subject.has().text('cafe\u0301 1\u00a0000'))).toBe(true);
    expect(await holds(subject.has().text(containing('fe\u0301')))).toBe(true);
    expect(await holds(subject.has().text('cafe 1 000'))).toBe(false);
  });

  it('keeps, untrimmed, only the white space that shows', async () => {
    await show(
      '<p class="x"> a </p><p>(<b class="x"> b </b>)</p><p class="x">&nbsp;c<br></p><pre class="x">  d\n</pre>',
    );
    expect(await joe.asks(Read.fromAll($('.x')).textWithoutTrimmingWhitespace())).toEqual([
      'a',
      ' b ',
      ' c\n',
      '  d\n',
    ]);
  });

  it('carries any string across whole', async () => {
    await show('<pre id="it"></pre>');
    await run(String.raw`it.textContent = '"\\\u0001\u2028\ud83d {"$number":"NaN"} 😀'`);
    expect(await joe.asks(Read.from(subject).textContent())).toBe('"\\\u0001\u2028\ud83d {"$number":"NaN"} 😀');
  });
});
