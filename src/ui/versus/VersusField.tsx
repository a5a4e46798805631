import type { JSX } from 'react';

/** Chooses the run that stands beside the scene's own. */
export const VersusField = (): JSX.Element | null => null;
