import { lanes } from './worker/lanes';

// trouble.js has said why the app cannot run here.
if (!document.getElementById('trouble')) {
  // The workers get ready while the far larger rest of the page loads.
  lanes.run.warmUp();
  lanes.search.warmUp();
  void import('./ui/start');
}
