/* Runs when a finger or the mouse goes down on the remote. Main UI has no button that repeats, so this clicks the
   button again until it is let go. The pace is one that a projector keeps up with, so nothing moves on afterwards. */
const key = event.target.closest('[data-hold]');
if (key && event.isPrimary && event.button === 0) {
  const held = new AbortController();
  /* Ten seconds at most, should the release get lost. */
  let left = 40;
  let timer;
  const stop = () => {
    clearTimeout(timer);
    held.abort();
  };
  const repeat = () => {
    if (left-- > 0 && key.isConnected) {
      timer = setTimeout(repeat, 250);
      key.click();
    } else {
      stop();
    }
  };
  timer = setTimeout(repeat, 400);
  const until = { signal: held.signal };
  ['pointerup', 'pointercancel', 'blur'].forEach(type => window.addEventListener(type, stop, until));
  key.addEventListener('pointerleave', stop, until);
  key.addEventListener('contextmenu', menu => menu.preventDefault(), until);
}
