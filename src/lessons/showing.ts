import type { Panel } from '../scene/panels';

const OPTIONAL: Panel[] = ['player', 'views', 'step', 'outcome', 'solution', 'tabs', 'tools'];

/** The value of `hide` that leaves only these panels beside the figure. */
export const showing = (...shown: Panel[]): string => OPTIONAL.filter((panel) => !shown.includes(panel)).join(';');

/** What most pages have: the player, the dashed solution, one view and the outcome. */
export const usual = showing('player', 'solution', 'views', 'outcome');
