export function webdriverio({ browser }) {
  const texts = (elements) => elements.map((element) => element.getText());
  return {
    async filter() {
      const found = [];
      for (const row of await browser.$$('.row')) {
        const text = (await row.isDisplayed()) ? await row.getText() : '';
        if (text.includes('milk')) found.push(text);
      }
      return found;
    },
    async table() {
      const headers = await texts(browser.$$('th'));
      const rows = await browser.$$('tbody tr').map((row) => texts(row.$$('td')));
      return rows.map((row) => Object.fromEntries(headers.map((name, index) => [name, row[index]])));
    },
    async wait(timeout) {
      const status = await browser.$('#status');
      await browser.waitUntil(async () => (await status.getText()) === 'done', { timeout });
    },
    text: () => browser.$('#status').getText(),
    click: () => browser.$('#go').click(),

    async todo(url, titles) {
      const countIs = (count) => browser.waitUntil(async () => (await browser.$$('.todo-list li').length) === count);
      await browser.url(url);
      for (const [index, title] of titles.entries()) {
        await browser.$('.new-todo').setValue(`${title}\ue006`);
        await countIs(index + 1);
      }
      const item = (title) => browser.$(`//ul[@class="todo-list"]/li[.="${title}"]`);
      await item(titles[1]).$('.toggle').click();
      await browser.$('a[href="#/active"]').click();
      await countIs(titles.length - 1);
      await item(titles[2]).moveTo();
      await item(titles[2]).$('.destroy').click();
      await countIs(titles.length - 2);
      return texts(browser.$$('.todo-list li'));
    },
  };
}
