import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'expect';
import { Ability, Interaction, Screenplay } from '../../src/index.js';

class Witness extends Ability {
  place = 'home';
  constructor(private readonly collect = (evidence) => evidence) {
    super();
  }
  async collectEvidence() {
    await turn();
    return this.collect([{ kind: 'text', name: 'Place', text: this.place }]);
  }
}

const doing = (work) => Interaction.where('#actor works', work);
const failing = (message) => doing(() => Promise.reject(new Error(message)));
const goingTo = (place) => doing((actor) => (Witness.as(actor).place = place));

/** Answers with the error's message, whose evidence was presented, and what it says. */
async function investigate(scenario, collect = undefined, options = {}) {
  let found;
  const play = new Screenplay({
    reporters: [{ notify: (event) => void (event.type === 'evidence-collected' && (found = event)) }],
    prepare: (actor) => actor.whoCan(new Witness(collect)),
  });
  const { error } = await play.perform('a', ({ cast }) => scenario(cast.actor('Ann'), cast.actor('Bob')), options);
  return [error.message, found.actor.name, found.evidence[0].text];
}

describe('the evidence on a failure', () => {
  it('is from the actor whose error failed the scenario', async () => {
    const both = (ann, bob) => Promise.all([ann.attemptsTo(failing('first')), bob.attemptsTo(failing('second'))]);
    expect(await investigate(both)).toEqual(['first', 'Ann', 'home']);
    const nested = (ann, bob) => ann.attemptsTo(doing(() => bob.attemptsTo(failing('inner'))));
    expect(await investigate(nested)).toEqual(['inner', 'Bob', 'home']);
  });

  it('is from before the steps that tidy up, even if they fail too', async () => {
    const tidy = (ann) => ann.attemptsTo(goingTo('exit'), failing('later')).catch(() => {});
    const scenario = (ann) => ann.attemptsTo(goingTo('cart'), failing('real')).finally(() => tidy(ann));
    expect(await investigate(scenario)).toEqual(['real', 'Ann', 'cart']);
  });

  it('does not let a timeout take the place of the error', async () => {
    const controller = new AbortController();
    const slowly = async (evidence) => (controller.abort(new Error('timed out')), await turn(), evidence);
    const scenario = (ann) => ann.attemptsTo(failing('real'));
    expect(await investigate(scenario, slowly, { signal: controller.signal })).toEqual(['real', 'Ann', 'home']);
  });

  it('gives way to the reason if it is malformed', async () => {
    const [, , text] = await investigate(
      (ann) => ann.attemptsTo(failing('real')),
      () => [{ kind: 'text', name: 'Place' }],
    );
    expect(text).toBe('What it gave is not a list of evidence: [{ kind: "text", name: "Place" }]');
  });
});
