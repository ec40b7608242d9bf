import { equals, includes } from '@serenity-js/assertions';
import { actorCalled, Cast, configure, Duration, Wait } from '@serenity-js/core';
import { By, Click, PageElement, PageElements, Text } from '@serenity-js/web';
import { BrowseTheWebWithWebdriverIO } from '@serenity-js/webdriverio';

const status = PageElement.located(By.css('#status'));
let actors = 0;

export function serenity({ browser }) {
  configure({
    interactionTimeout: Duration.ofMinutes(5),
    actors: Cast.where((actor) => actor.whoCan(BrowseTheWebWithWebdriverIO.using(browser))),
  });
  const actor = actorCalled(`Bench ${++actors}`);
  return {
    // A hidden element has no text, so this needs no isVisible().
    filter: () => actor.answer(Text.ofAll(PageElements.located(By.css('.row')).where(Text, includes('milk')))),
    wait: (timeout) =>
      actor.attemptsTo(Wait.upTo(Duration.ofMilliseconds(timeout)).until(Text.of(status), equals('done'))),
    text: () => actor.answer(Text.of(status)),
    click: () => actor.attemptsTo(Click.on(PageElement.located(By.css('#go')))),
  };
}
