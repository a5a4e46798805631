import { create } from 'zustand';

/** What a small screen shows beside the figure, one at a time. */
export type Pane = 'problem' | 'step' | 'views' | 'outcome';

interface Layout {
  /** Whether the screen is too small for three columns. The style sheets follow this, through the class `compact`. */
  compact: boolean;
  pane: Pane;
  leftFolded: boolean;
  rightFolded: boolean;
  /** The folds that have been opened or closed, by title. */
  folds: Record<string, boolean | undefined>;
}

const small = matchMedia('(max-width: 999px), (max-height: 499px)');

/** How the reader has arranged the page. None of it belongs to the scene. */
export const useLayout = create<Layout>(() => ({
  compact: small.matches,
  pane: 'problem',
  leftFolded: false,
  rightFolded: false,
  folds: {},
}));

small.onchange = ({ matches }) => useLayout.setState({ compact: matches });

export const setFold = (title: string, open: boolean): void =>
  useLayout.setState(({ folds }) => ({ folds: { ...folds, [title]: open } }));
