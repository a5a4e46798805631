import type { JSX } from 'react';
import { useLayout, type Pane } from '../../store/layout';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Tabs } from '../common/Tabs';
import { OutcomeMark } from '../general/parts';

function usePanes(): Pane[] {
  const shown = { problem: true, step: useShown('step'), views: useShown('views'), outcome: useShown('outcome') };
  return (Object.keys(shown) as Pane[]).filter((pane) => shown[pane]);
}

/** The chosen pane, unless the link or the lesson hides it. */
export function usePane(): Pane {
  const chosen = useLayout((layout) => layout.pane);
  return usePanes().includes(chosen) ? chosen : 'problem';
}

function choosePane(pane: Pane): void {
  useLayout.setState({ pane });
  // A pane opens at its top, and a header that has scrolled away stays away.
  scrollTo(0, Math.min(scrollY, document.querySelector('main')?.offsetTop ?? 0));
}

export function PaneTabs(): JSX.Element {
  const place = useApp((state) => state.reading.place);
  const titles = {
    problem: place?.lesson ? 'Lesson' : place ? 'Page' : 'Problem',
    step: 'This step',
    views: 'Views',
    outcome: <OutcomeMark />,
  };
  const tabs = usePanes().map((name) => ({ name, title: titles[name] }));
  const chosen = usePane();
  return (
    <div className="pane-tabs" hidden={tabs.length < 2}>
      <Tabs label="Parts of the page" tabs={tabs} chosen={chosen} onChoose={choosePane} />
    </div>
  );
}
