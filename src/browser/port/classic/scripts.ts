import { Interrupted } from '../../errors.js';
import type { FramePath, Script, ScriptResult, Scripts } from '../port.js';
import { sendingInSecret } from '../webdriverio/views.js';
import type { Commands } from './commands.js';
import type { ClassicDialogs } from './dialogs.js';

// ChromeDriver runs a script in the top document when its frame has gone away. Ours then answer with this.
const FELL_OUT = '__stagecueFellOut';

export class ClassicScripts implements Scripts {
  constructor(
    private readonly commands: Commands,
    private readonly dialogs: ClassicDialogs,
  ) {}

  async evaluate(frames: FramePath, { body, element, secret, sparesDialog }: Script): Promise<ScriptResult> {
    if (sparesDialog && (await this.dialogs.isAtRisk())) return null;
    const check = frames.length > 0 ? `if(window.top===window)return done("${FELL_OUT}");` : '';
    const script = `var element=arguments[0],done=arguments[1];${check}${body}`;
    const args = [element ?? null];
    return this.commands.inFrames(frames, async (driver) => {
      const result: unknown = await (secret
        ? sendingInSecret(driver, { script, args }).executeAsyncScript('**MASKED**', args)
        : driver.executeAsyncScript(script, args));
      if (result === FELL_OUT) throw new Interrupted('the frame went away');
      return result as ScriptResult;
    });
  }

  async execute(source: string, args: unknown[]): Promise<unknown> {
    const { frames } = await this.commands.whereIsActor();
    const script =
      frames.length > 0
        ? `return window.top===window?"${FELL_OUT}":(async function(){${source}\n}).apply(this,arguments)`
        : source;
    const result = await this.commands.inFrames<unknown>(frames, (driver) =>
      driver.executeScript(script, args as object[]),
    );
    if (result !== FELL_OUT) return result;
    this.commands.loseTrack();
    return this.execute(source, args);
  }
}
