import type { Plan } from '../../plan/plan.js';
import type { Verdict } from '../../plan/verdict.js';
import { assemble, type Group } from '../frames/frame-groups.js';
import type { Session } from '../session.js';
import type { Glimpse, Lookout, Report } from './lookout.js';
import { PageLookout } from './page-lookout.js';

interface Post {
  leaves: Plan[];
  lookout: PageLookout;
  /** The last glimpse that was judged, and those that came after it. */
  judged?: Glimpse;
  waiting: Glimpse[];
}

/**
 * Judges plans whose parts are in different frames. A watch runs in each, but no one look sees them
 * all. So what one frame showed counts only if the others gave the same outcomes before and after.
 */
export class Survey implements Lookout {
  private readonly posts: Post[];
  private hasGap = false;

  constructor(
    session: Session,
    private readonly plans: Plan[],
    groups: Group[],
  ) {
    this.posts = groups.map(({ frames, leaves }) => ({
      leaves,
      lookout: new PageLookout(session, frames, { plans: leaves }, 'stopped'),
      waiting: [],
    }));
  }

  async next(_: number, last: boolean): Promise<Report> {
    await this.round(last);
    const due = this.posts.map(({ waiting }) => waiting.length);
    await this.round(false);

    const unsteady = this.posts.filter((post) => !isSteady(post));
    const glimpses = this.posts.flatMap((post, index) => {
      const counts = unsteady.length === 0 ? index === 0 : unsteady.length === 1 && unsteady[0] === post;
      return counts ? post.waiting.slice(0, due[index]).map((glimpse) => this.whole(post, glimpse)) : [];
    });
    this.hasGap ||= unsteady.length > 1;
    this.posts.forEach((post, index) => (post.judged = post.waiting.splice(0, due[index]).at(-1) ?? post.judged));
    return { glimpses, idle: true };
  }

  async stop(): Promise<void> {
    await Promise.all(this.posts.map(({ lookout }) => lookout.stop()));
  }

  private async round(last: boolean): Promise<void> {
    for (const post of this.posts) post.waiting.push(...(await post.lookout.next(0, last)).glimpses);
  }

  private whole(source: Post, glimpse: Glimpse): Glimpse {
    const found = new Map<Plan, Verdict | undefined>();
    for (const post of this.posts) {
      const { verdicts } = post === source ? glimpse : (post.waiting.at(-1) ?? (post.judged as Glimpse));
      post.leaves.forEach((leaf, index) => found.set(leaf, verdicts[index]));
    }
    const afterGap = glimpse.afterGap || this.hasGap;
    this.hasGap = false;
    return {
      ...glimpse,
      afterGap,
      verdicts: this.plans.map((plan) => assemble(plan, (leaf) => found.get(leaf) as Verdict)),
    };
  }
}

function isSteady({ judged, waiting }: Post): boolean {
  const [first, ...later] = judged ? [judged, ...waiting] : waiting;
  const outcomes = (glimpse: Glimpse | undefined): string | undefined =>
    glimpse?.verdicts.map(({ outcome }) => outcome).join();
  return later.every((glimpse) => !glimpse.afterGap && outcomes(glimpse) === outcomes(first));
}
