/**
 * A page that re-renders, moves, covers and reloads itself at seeded random moments. It keeps its
 * count of clicks in session storage, and shows it a little after each click.
 */
export const chaosPage = (seed) => `<style>
  #app { position: relative; height: 400px } #app > * { position: absolute; transition: left 80ms, top 80ms }
  button { width: 120px; height: 40px } #veil { position: fixed; inset: 0; background: #0003 }
</style>
<div id="app"></div><div id="veil" hidden></div>
<script>
  const read = (name) => Number(sessionStorage.getItem(name));
  const count = (name) => sessionStorage.setItem(name, read(name) + 1);
  function random(below) {
    const state = (Math.imul(Number(sessionStorage.getItem('random') ?? ${seed}), 1664525) + 1013904223) >>> 0;
    sessionStorage.setItem('random', state);
    return Math.floor((state / 2 ** 32) * below);
  }

  let shown = read('clicks');
  let places = [0, 1];
  const style = (index) => 'left: ' + (20 + places[index] * 130) + 'px; top: 60px';
  function render() {
    // The two outputs always agree, so a wait that sees them differ has passed on a state that never was.
    app.innerHTML = '<output id="count">' + shown + '</output><output id="echo" style="left: 99px">' + shown + '</output>' +
      '<button id="go" style="' + style(0) + '">Go</button><button id="decoy" style="' + style(1) + '">No</button>';
  }
  addEventListener('click', ({ target }) => {
    if (target.id !== 'go') return count('strayClicks');
    count('clicks');
    setTimeout(() => { shown = read('clicks'); render() }, random(60));
  });

  const mischief = {
    renders: render,
    moves() { places = places.reverse(); go.style = style(0); decoy.style = style(1) },
    covers() { veil.hidden = false; setTimeout(() => veil.hidden = true, 20 + random(100)) },
    reloads: () => location.reload(),
  };
  function misbehave() {
    const roll = random(100);
    const name = roll < 50 ? 'renders' : roll < 70 ? 'moves' : roll < 92 ? 'covers' : 'reloads';
    if (name !== 'reloads' || !sessionStorage.getItem('stay')) { count(name); mischief[name]() }
    setTimeout(misbehave, 10 + random(250));
  }
  render();
  setTimeout(misbehave, 10 + random(400));
</script>`;
