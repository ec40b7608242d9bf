import { BrowseTheWeb } from '../../browser/browse-the-web.js';
import { watchPlans } from '../../browser/watching/watching.js';
import type { Verdict } from '../../plan/verdict.js';
import { asExpectation, compound, type Clause } from '../../predicates/clause.js';
import { claimsOf, explain, keepExpectedPasswords, summarise, table } from '../../predicates/explanation.js';
import type { Goal, Sample } from './run-wait.js';

/** Any one of the clauses is to hold, and none of the vetoes. All are judged on the same look. */
export function conditionGoal(clauses: Clause[], vetoes: readonly Clause[] = []): Goal {
  const all = [...clauses, ...vetoes];
  // `compound` would flatten this, and the verdicts would no longer line up with the parts.
  const any: Clause = clauses.length === 1 ? (clauses[0] as Clause) : { ...compound('or', clauses), parts: clauses };

  return {
    description: asExpectation(any),
    async prepare(actor, { holdFor }) {
      const session = await BrowseTheWeb.as(actor).session();
      const plans = all.map(({ plan }) => plan);
      return async function* (patience): AsyncGenerator<Sample> {
        for await (const { at, afterGap, verdicts } of watchPlans(
          session,
          plans,
          holdFor ? 'stopped' : 'holds',
          patience,
        )) {
          all.forEach((clause, index) => keepExpectedPasswords(clause, verdicts[index] as Verdict));
          const parts = verdicts.slice(0, clauses.length);
          const verdict: Verdict = clauses.length === 1 ? (parts[0] as Verdict) : { outcome: 'fails', parts };
          yield {
            at,
            afterGap,
            met: parts.findIndex(({ outcome }) => outcome === 'holds'),
            saw: summarise(any, verdict),
            explain: () => explain(any, verdict),
            suspect: () => claimsOf(any, verdict).find((each) => !each.passed)?.claim.about?.locator,
            veto: vetoAmong(vetoes, verdicts.slice(clauses.length)),
          };
        }
      };
    },
  };
}

export function vetoAmong(vetoes: readonly Clause[], verdicts: Verdict[]): Sample['veto'] {
  const index = verdicts.findIndex(({ outcome }) => outcome === 'holds');
  const [clause, verdict] = [vetoes[index], verdicts[index]];
  return (
    clause &&
    verdict && { description: asExpectation(clause), lines: table([['received', summarise(clause, verdict)]]) }
  );
}
