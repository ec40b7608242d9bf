import { Enter, Target } from '../../src/index.js';
import { joe } from '../support/browser.js';
import { ensureState, openApp } from './fixtures/app-state.js';

describe('IMask', () => {
  it('shapes the keys that replace and extend a phone number', async () => {
    const phone = Target.label('Phone');
    await joe.attemptsTo(
      openApp(`<label>Phone <input value="(999) 999-9999"></label><script src="/npm/imask/dist/imask.min.js"></script><script>
        const mask = IMask(document.querySelector('input'), { mask: '(000) 000-0000' }).on('accept', () => report(mask.value));
      </script>`),
      Enter.theText('202555').into(phone),
      ensureState('(202) 555'),
      Enter.theText('0143').into(phone).appending(),
      ensureState('(202) 555-0143'),
    );
  });
});
