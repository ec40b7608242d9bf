import { Check, Click, Enter, Hover, Select, Target, Uncheck, WaitUntil } from '../../src/index.js';
import { $, joe } from '../support/browser.js';
import { ensureState } from './fixtures/app-state.js';
import { dragSlider, openRadix } from './fixtures/radix.js';

const button = (name) => Target.role('button', { name });

describe('Radix', () => {
  it('picks an option far down a select', async () => {
    await joe.attemptsTo(
      await openRadix(
        '0',
        `<Select.Root value={state} onValueChange={setState}>
          <Select.Trigger aria-label="Floor"><Select.Value /></Select.Trigger>
          <Select.Portal><Select.Content><Select.Viewport>
            {Array.from({ length: 50 }, (_, floor) =>
              <Select.Item key={floor} value={String(floor)}><Select.ItemText>Floor {floor}</Select.ItemText></Select.Item>)}
          </Select.Viewport></Select.Content></Select.Portal>
        </Select.Root>`,
      ),
      Select.theOptionNamed('Floor 42').from(Target.role('combobox', { name: 'Floor' })),
      ensureState('42'),
    );
  });

  it('drags a slider, which captures the pointer', async () => {
    await joe.attemptsTo(...(await dragSlider()));
  });

  it('turns a switch on, and unchecks an indeterminate checkbox', async () => {
    await joe.attemptsTo(
      await openRadix(
        { alerts: false, all: 'indeterminate' },
        `<label>Alerts <Switch.Root checked={state.alerts} onCheckedChange={(alerts) => setState({ ...state, alerts })} /></label>
        <label>All <Checkbox.Root checked={state.all} onCheckedChange={(all) => setState({ ...state, all })} /></label>`,
      ),
      Check.the(Target.role('switch', { name: 'Alerts' })),
      Uncheck.the(Target.role('checkbox', { name: 'All' })),
      ensureState({ alerts: true, all: false }),
    );
  });

  it('keeps a submenu open on the way to its last item', async () => {
    const item = (name) => Target.role('menuitem', { name });
    await joe.attemptsTo(
      await openRadix(
        [],
        `<DropdownMenu.Root>
          <DropdownMenu.Trigger>File</DropdownMenu.Trigger>
          <DropdownMenu.Portal><DropdownMenu.Content>
            <DropdownMenu.Sub>
              <DropdownMenu.SubTrigger>Export</DropdownMenu.SubTrigger>
              <DropdownMenu.Portal><DropdownMenu.SubContent>
                {['CSV', 'HTML', 'JSON', 'PDF'].map((format) =>
                  <DropdownMenu.Item key={format} onSelect={() => setState([...state, format])}>{format}</DropdownMenu.Item>)}
              </DropdownMenu.SubContent></DropdownMenu.Portal>
            </DropdownMenu.Sub>
            {['Print', 'Close'].map((name) =>
              <DropdownMenu.Item key={name} onSelect={() => setState([...state, name])}>{name}</DropdownMenu.Item>)}
          </DropdownMenu.Content></DropdownMenu.Portal>
        </DropdownMenu.Root>`,
      ),
      Click.on(button('File')),
      Hover.over(item('Export')),
      Click.on(item('PDF')),
      ensureState(['PDF']),
    );
  });

  it('fills a dialog, and closes it by a click on the overlay around it', async () => {
    await joe.attemptsTo(
      await openRadix(
        'old',
        `<Dialog.Root>
          <Dialog.Trigger>Rename</Dialog.Trigger>
          <Dialog.Portal>
            <Dialog.Overlay className="overlay" />
            <Dialog.Content style={{ inset: '25%' }}>
              <Dialog.Title>New name</Dialog.Title>
              <label>Name <input value={state} onChange={({ target }) => setState(target.value)} /></label>
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>`,
      ),
      Click.on(button('Rename')),
      Enter.theText('new').into(Target.label('Name')),
      Click.on($('.overlay')),
      WaitUntil(Target.role('dialog').is().absent()),
      ensureState('new'),
    );
  });
});
