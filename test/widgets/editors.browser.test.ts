import { Enter } from '../../src/index.js';
import { joe } from '../support/browser.js';
import { ensureState } from './fixtures/app-state.js';
import { codeMirror, monaco, replaceCode } from './fixtures/editors.js';

const EDITORS = {
  CodeMirror: codeMirror,
  Monaco: monaco(),
  'Monaco without an EditContext': monaco({ editContext: false }),
};

const LONG_DOCUMENT = Array.from({ length: 2000 }, (_, index) => `let line${index} = ${index};`).join('\n');
const FUNCTION = 'function greet(names) {\n  if (names[0]) {\n    return "Hi (you";\n  }\n}';

for (const [name, editor] of Object.entries(EDITORS)) {
  const { open, field } = editor;

  describe(name, () => {
    it('has its text replaced, and then added to', async () => {
      await joe.attemptsTo(
        ...(await replaceCode(editor)),
        Enter.theText(' // sum').into(field).appending(),
        ensureState('const total = 42; // sum'),
      );
    });

    it('closes no bracket and indents nothing in text that comes in one piece', async () => {
      await joe.attemptsTo(await open('old'), Enter.theText(FUNCTION).into(field).inOnePiece(), ensureState(FUNCTION));
    });

    it('has all of a long document appended to and replaced, although it draws few of the lines', async () => {
      await joe.attemptsTo(
        await open(LONG_DOCUMENT),
        Enter.theText(' // end').into(field).appending(),
        ensureState(`${LONG_DOCUMENT} // end`),
        Enter.theText('short;').into(field),
        ensureState('short;'),
      );
    });
  });
}
