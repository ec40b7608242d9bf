import type { Browser } from 'webdriverio';
import { Interrupted } from '../../errors.js';
import type { Visits } from '../logins/visits.js';
import type { FramePath, Script, ScriptResult, Scripts } from '../port.js';
import { sendingInSecret } from '../webdriverio/views.js';
import type { Commands } from './commands.js';
import type { ClassicDialogs } from './dialogs.js';
import { unlessLost } from './lost-scripts.js';

// ChromeDriver runs a script in the top document when its frame has gone away. Ours then answer with this.
const FELL_OUT = '__stagecueFellOut';

// A classic session hears of no navigation, so each answer that is text starts with a line that says where it is from.
const TELL_PLACE = `done=function(r){reply(typeof r=="string"?(location.host&&location.origin+location.pathname)+" "+document.referrer+"\\n"+r:r)}`;

export class ClassicScripts implements Scripts {
  constructor(
    private readonly commands: Commands,
    private readonly dialogs: ClassicDialogs,
    private readonly visits: Visits,
  ) {}

  async evaluate(frames: FramePath, { body, element, secret, sparesDialog, waits = 0 }: Script): Promise<ScriptResult> {
    if (sparesDialog && (await this.dialogs.isAtRisk())) return null;
    const check = frames.length > 0 ? `if(window.top===window)return done("${FELL_OUT}");` : '';
    const script = `var element=arguments[0],reply=arguments[1],${TELL_PLACE};${check}${body}`;
    const args = [element ?? null];
    const send = (driver: Browser): Promise<unknown> =>
      secret
        ? sendingInSecret(driver, { script, args }).executeAsyncScript('**MASKED**', args)
        : driver.executeAsyncScript(script, args);
    return this.commands.inFrames(frames, async (driver) => {
      const answer: unknown = await unlessLost(driver, waits, send);
      const result = typeof answer === 'string' ? this.withoutPlace(answer) : answer;
      if (result === FELL_OUT) throw new Interrupted('the frame went away');
      return result as ScriptResult;
    });
  }

  async execute(source: string, args: unknown[]): Promise<unknown> {
    const { frames } = await this.commands.whereIsActor();
    const check = frames.length > 0 ? `if(window.top===window)return"${FELL_OUT}";` : '';
    // WebdriverIO would take a result that has a field named `error` for a failure, so it comes wrapped.
    const wrapped = `async function(){return{result:await(async function(){${source}\n}).apply(this,arguments)}}`;
    const made = this.commands.driver.isFirefox ? madeByPage(wrapped) : wrapped;
    const answer = (await this.commands.inFrames(frames, (driver) =>
      driver.executeScript(`${check}return(${made}).apply(this,arguments)`, args as object[]),
    )) as { result?: unknown } | typeof FELL_OUT | null;
    if (answer !== FELL_OUT) return answer?.result ?? null;
    this.commands.loseTrack();
    return this.execute(source, args);
  }

  preload(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  private withoutPlace(answer: string): string {
    const end = answer.indexOf('\n');
    const [page = '', referrer = ''] = answer.slice(0, end).split(' ');
    this.visits.addPossible(referrer);
    this.visits.add(page);
    return answer.slice(end + 1);
  }
}

/** Firefox runs a script beside the page, with globals of its own. It stays there only if the page forbids `eval`. */
function madeByPage(source: string): string {
  return `function(){try{return window.eval(${JSON.stringify(`(${source})`)})}catch(forbidden){return ${source}}}()`;
}
