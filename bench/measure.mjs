export function quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  return sorted[Math.floor(place)] + (sorted[Math.ceil(place)] - sorted[Math.floor(place)]) * (place % 1);
}

export const median = (samples) => quantile(samples, 0.5);

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export async function timed(work) {
  const start = performance.now();
  const answer = await work();
  return { ms: performance.now() - start, answer };
}

export function printTable(title, headers, rows) {
  console.log(`\n### ${title}\n`);
  for (const cells of [headers, headers.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}

/** The order of a round. Over twice as many rounds as entrants, each comes after each other equally often: a Williams design. */
function orderOf(round, count) {
  const zigzag = Array.from({ length: count }, (_, turn) => (turn % 2 ? (turn + 1) / 2 : count - turn / 2));
  const order = zigzag.map((index) => (index + Math.floor(round / 2)) % count);
  return round % 2 ? order.reverse() : order;
}

/**
 * Takes samples in turns, so that a busy moment falls on all alike, as does what each leaves the machine to do.
 * An entrant is `{ name, window, rounds, warmUps, sample }`, where `sample` answers with `{ ms }`.
 */
export async function interleave(entrants) {
  const results = entrants.map(() => []);
  for (const { sample, warmUps } of entrants) for (let round = 0; round < warmUps; round++) await sample(round);
  const most = Math.max(...entrants.map(({ rounds }) => rounds));
  for (let round = 0; round < most; round++) {
    for (const index of orderOf(round, entrants.length)) {
      const { sample, rounds } = entrants[index];
      if (results[index].length < ((round + 1) * rounds) / most) results[index].push(await sample(round));
    }
  }
  return entrants.map(({ name }, index) => ({ name, samples: results[index] }));
}

export function printTimes(title, results) {
  if (results.length === 0) return;
  const times = ({ samples }) => samples.map(({ ms }) => ms);
  const base = median(times(results[0]));
  const typical = (samples, key) =>
    Number.isFinite(samples[0][key]) ? figure(median(samples.map((sample) => sample[key]))) : '';
  const rows = results.map((result) => [
    result.name,
    figure(median(times(result))),
    figure(quantile(times(result), 0.9)),
    figure(median(times(result)) / base),
    typical(result.samples, 'commands'),
    typical(result.samples, 'kilobytes'),
    result.samples.length,
  ]);
  printTable(title, ['Tool', 'Median ms', 'p90 ms', `× ${results[0].name}`, 'Commands', 'kB sent', 'Samples'], rows);
}
