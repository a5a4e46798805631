// Says why the app cannot run, in place of a blank page. It is written into index.html, in syntax that old browsers read.
(function () {
  const root = document.getElementById('root');

  function addButton(box, label, action) {
    const button = box.appendChild(document.createElement('button'));
    button.textContent = label;
    button.onclick = action;
  }

  /** The first cause is the one to tell. */
  function say(text, reloadMayHelp) {
    if (document.getElementById('trouble')) return;
    const box = document.createElement('div');
    box.id = box.className = 'trouble';
    box.setAttribute('role', 'alert');
    box.appendChild(document.createElement('div')).textContent = text;
    if (reloadMayHelp) addButton(box, 'Reload', location.reload.bind(location));
    if (root.firstChild) addButton(box, 'Dismiss', document.body.removeChild.bind(document.body, box));
    document.body.appendChild(box);
  }

  /** The newest things that the app uses: in Safari, in Chrome and in Firefox. */
  function isRecent() {
    try {
      return (
        new RegExp('(?<=a)b').test('ab') &&
        CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
        CSS.supports('selector(:has(a))')
      );
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an old browser needs the name
    } catch (error) {
      return false;
    }
  }

  function notLoaded() {
    say(
      (root.firstChild ? 'A part of Shoot & Relax' : 'Shoot & Relax') +
        ' could not be loaded. The network may be down, or a file may be blocked or missing from the server.',
      true,
    );
  }

  function crashed(reason) {
    if (!root.firstChild) say('Shoot & Relax could not start. ' + reason, true);
  }

  if (!isRecent()) {
    say('This browser is too old for Shoot & Relax. It needs Chrome or Edge 111, Firefox 121, or Safari or iOS 16.4.');
  } else if (location.protocol === 'file:') {
    say(
      'Shoot & Relax cannot run from a file, because browsers load its scripts only from a web server. ' +
        'Run “shoot-and-relax”, or “npm start” in its source, or copy this folder to any web server.',
    );
  } else if (window.origin === 'null') {
    say(
      'Shoot & Relax cannot run in this frame, whose sandbox lacks “allow-same-origin”. Ask the page’s author to add it.',
    );
  }

  addEventListener('vite:preloadError', notLoaded);
  addEventListener('unhandledrejection', function (event) {
    crashed(event.reason);
  });
  addEventListener(
    'error',
    function (event) {
      if (event.target instanceof HTMLScriptElement) notLoaded();
      else if (event.error) crashed(event.error);
    },
    true,
  );
})();
