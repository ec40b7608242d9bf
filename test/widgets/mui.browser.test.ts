import { Check, Click, Drag, Enter, Select, Target, Uncheck, Upload, WaitUntil } from '../../src/index.js';
import { $, joe } from '../support/browser.js';
import { folderWith } from '../support/processes.js';
import { ensureState } from './fixtures/app-state.js';
import { openMui, pickFromAutocomplete } from './fixtures/mui.js';

const button = (name) => Target.role('button', { name });

describe('MUI', () => {
  const PETS = `{['Cat', 'Dog', 'Eel'].map((pet) => <MenuItem key={pet} value={pet}>{pet}</MenuItem>)}`;
  const BOUND = 'value={state} onChange={({ target }) => setState(target.value)}';

  it('picks from a select in a dialog', async () => {
    await joe.attemptsTo(
      await openMui(
        { open: false, pet: 'Cat' },
        `<Button onClick={() => setState({ ...state, open: true })}>Adopt</Button>
        <Dialog open={state.open}>
          <DialogTitle>Adoption</DialogTitle>
          <DialogContent>
            <TextField select label="Pet" margin="normal" value={state.pet} onChange={({ target }) => setState({ ...state, pet: target.value })}>${PETS}</TextField>
          </DialogContent>
          <DialogActions><Button onClick={() => setState({ ...state, open: false })}>Save</Button></DialogActions>
        </Dialog>`,
      ),
      Click.on(button('Adopt')),
      Select.theOptionNamed('Dog').from(Target.role('combobox', { name: /^Pet/ })),
      Click.on(button('Save')),
      ensureState({ open: false, pet: 'Dog' }),
    );
  });

  it('adds to the choice of a multiple select', async () => {
    const pets = $('[role=combobox]');
    await joe.attemptsTo(
      await openMui(
        ['Cat'],
        `<TextField select label="Pets" slotProps={{ select: { multiple: true } }} ${BOUND}>${PETS}</TextField>`,
      ),
      Select.theOptionNamed('Eel').from(pets),
      Select.theOptionNamed('Cat').from(pets),
      Select.theOptionNamed('Dog').from(pets),
      ensureState(['Cat', 'Eel', 'Dog']),
    );
  });

  it('picks from an autocomplete', async () => {
    await joe.attemptsTo(...(await pickFromAutocomplete()));
  });

  it('sets a slider by dragging, and by entering a value', async () => {
    await joe.attemptsTo(
      await openMui(20, `<Slider aria-label="Volume" step={10} ${BOUND} />`),
      Drag.the($('.MuiSlider-thumb')).by({ x: 200, y: 0 }),
      ensureState(70),
      Enter.theText('30').into(Target.label('Volume')),
      ensureState(30),
    );
  });

  it('turns a switch on, and unchecks an indeterminate checkbox', async () => {
    await joe.attemptsTo(
      await openMui(
        { alerts: false, all: 'some' },
        `<FormControlLabel label="Alerts" control={<Switch checked={state.alerts} onChange={(_, alerts) => setState({ ...state, alerts })} />} />
        <FormControlLabel label="All" control={
          <Checkbox checked={state.all === true} indeterminate={state.all === 'some'} onChange={(_, all) => setState({ ...state, all })} />} />`,
      ),
      Check.the(Target.label('Alerts')),
      Uncheck.the(Target.label('All')),
      ensureState({ alerts: true, all: false }),
    );
  });

  it('clicks a button that lies under the tooltip of the last one', async () => {
    await joe.attemptsTo(
      await openMui(
        [],
        `<Tooltip describeChild title={<div style={{ width: 200, height: 80 }}>Keeps a copy</div>}>
          <Button onClick={() => setState([...state, 'copy'])}>Copy</Button>
        </Tooltip>
        <div style={{ marginTop: 20 }}><Button onClick={() => setState([...state, 'paste'])}>Paste</Button></div>`,
      ),
      Click.on(button('Copy')),
      WaitUntil(Target.role('tooltip').is().visible()),
      Click.on(button('Paste')),
      ensureState(['copy', 'paste']),
    );
  });

  it('uploads through a label, and through a button that opens the chooser by script', async () => {
    using folder = folderWith({ 'cv.txt': 'CV', 'me.png': 'Me' });
    await joe.attemptsTo(
      await openMui(
        [],
        `<div onChange={({ target }) => setState([...state, target.id + ': ' + [...target.files].map(({ name }) => name)])}>
          <Button component="label">Add CV<input id="cv" type="file" hidden /></Button>
          <Button onClick={() => photo.click()}>Add photo</Button><input id="photo" type="file" hidden />
        </div>`,
      ),
      Upload.theFiles(folder.file('cv.txt')).to(button('Add CV')),
      Upload.theFiles(folder.file('me.png')).to(button('Add photo')),
      ensureState(['cv: cv.txt', 'photo: me.png']),
    );
  });
});
