import { doc } from './dom.js';
import type { Respond } from './engine.js';

// In a frame that is sandboxed without scripts, WebDriver's scripts run, but no timer, listener or observer
// is ever called. There the engine gives Node a ticket for what it cannot answer at once, and works when polled.

export const isScriptless = ((): boolean => {
  let isDeaf = true;
  const node = doc.createTextNode('');
  node.addEventListener('test', () => (isDeaf = false));
  node.dispatchEvent(new Event('test'));
  return isDeaf;
})();

let jobs: { isDue(): boolean; run(): void }[] = [];
let replies: { ticket: number; reply: Parameters<Respond>[0] }[] = [];
let lastTicket = 0;

/** Runs the job at the first poll at which it is due. Answers with the way to cancel it. */
export function whenPolled(isDue: () => boolean, run: () => void): () => void {
  const job = { isDue, run };
  jobs.push(job);
  return () => (jobs = jobs.filter((each) => each !== job));
}

export function answeringByTicket(respond: Respond, work: (hold: Respond) => void): void {
  const ticket = ++lastTicket;
  work((reply) => replies.push({ ticket, reply }));
  collect(ticket, respond);
}

/** Responds with the reply, or with the ticket again. */
export function collect(ticket: number, respond: Respond): void {
  for (const job of jobs.filter((each) => each.isDue())) {
    if (!jobs.includes(job)) continue;
    jobs = jobs.filter((each) => each !== job);
    job.run();
  }
  const held = replies.find((each) => each.ticket === ticket);
  replies = replies.filter((each) => each !== held);
  respond(held ? held.reply : ticket);
}
