import { By, Session, until, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';

export function selenium(window) {
  const { sessionId, options } = window.browser;
  const executor = new Executor(new HttpClient(`http://127.0.0.1:${options.port}`));
  const counting = { execute: (command) => (window.commands++, executor.execute(command)) };
  const driver = new WebDriver(new Session(sessionId, {}), counting);

  const all = (css, parent = driver) => parent.findElements(By.css(css));
  const one = (css) => driver.wait(until.elementLocated(By.css(css)), 5000);
  async function texts(elements) {
    const found = [];
    for (const element of await elements) found.push(await element.getText());
    return found;
  }
  return {
    // Selenium gives a hidden element no text, so it needs no call to isDisplayed.
    filter: async () => (await texts(all('.row'))).filter((text) => text.includes('milk')),
    async table() {
      const headers = await texts(all('th'));
      const cells = await texts(all('td'));
      return Array.from({ length: cells.length / headers.length }, (_, row) =>
        Object.fromEntries(headers.map((name, index) => [name, cells[row * headers.length + index]])),
      );
    },
    wait: (timeout) => driver.wait(until.elementTextIs(driver.findElement(By.css('#status')), 'done'), timeout),
    text: () => driver.findElement(By.css('#status')).getText(),
    click: () => driver.findElement(By.css('#go')).click(),

    async todo(url, titles) {
      const countIs = (count) => driver.wait(async () => (await all('.todo-list li')).length === count, 5000);
      await driver.get(url);
      for (const [index, title] of titles.entries()) {
        await one('.new-todo').sendKeys(title, '\ue006');
        await countIs(index + 1);
      }
      const item = (title) => driver.findElement(By.xpath(`//ul[@class="todo-list"]/li[.="${title}"]`));
      await item(titles[1]).findElement(By.css('.toggle')).click();
      await one('a[href="#/active"]').click();
      await countIs(titles.length - 1);
      await driver
        .actions({ async: true })
        .move({ origin: await item(titles[2]), duration: 0 })
        .perform();
      await item(titles[2]).findElement(By.css('.destroy')).click();
      await countIs(titles.length - 2);
      return texts(all('.todo-list li'));
    },
  };
}
