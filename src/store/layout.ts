import { create } from 'zustand';

/** What a small screen shows beside the figure, one at a time. */
export type Pane = 'problem' | 'step' | 'views' | 'outcome';

interface Layout {
  /** Whether the screen is too small for three columns. The style sheets follow this, through the class `compact`. */
  compact: boolean;
  /** Whether an embed has room for a note and a view beside its figure, or below it. */
  roomyFrame: boolean;
  pane: Pane;
  leftFolded: boolean;
  rightFolded: boolean;
  /** The folds that have been opened or closed, by title. One that the page has opened is `offered`. */
  folds: Record<string, boolean | 'offered' | undefined>;
}

const small = matchMedia('(max-width: 999px), (max-height: 499px)');
const roomy = matchMedia('(min-width: 620px) and (min-height: 400px), (min-height: 620px)');

/** How the reader has arranged the page. None of it belongs to the scene. */
export const useLayout = create<Layout>(() => ({
  compact: small.matches,
  roomyFrame: roomy.matches,
  pane: 'problem',
  leftFolded: false,
  rightFolded: false,
  folds: {},
}));

small.onchange = ({ matches }) => useLayout.setState({ compact: matches });
roomy.onchange = ({ matches }) => useLayout.setState({ roomyFrame: matches });

export const setFold = (title: string, open: Layout['folds'][string]): void =>
  useLayout.setState(({ folds }) => ({ folds: { ...folds, [title]: open } }));

export function offerFold(title: string): void {
  if (!useLayout.getState().folds[title]) setFold(title, 'offered');
}

/** One that the reader has opened stays open. */
export function withdrawFold(title: string): void {
  if (useLayout.getState().folds[title] === 'offered') setFold(title, false);
}
