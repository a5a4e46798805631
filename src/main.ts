import { lanes } from './worker/lanes';

// The workers get ready while the far larger rest of the page loads.
lanes.run.warmUp();
lanes.search.warmUp();
void import('./ui/start');
