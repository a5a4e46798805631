import type { JSX } from 'react';
import { useLayout, type Pane } from '../../store/layout';
import { useShown } from '../../store/panels';
import { useApp } from '../../store/state';
import { Tabs } from '../common/Tabs';
import { useProgress } from '../outcome/progress';
import { useStatement } from '../outcome/useStatement';

function usePanes(): Pane[] {
  const shown = { problem: true, step: useShown('step'), views: useShown('views'), outcome: useShown('outcome') };
  return (Object.keys(shown) as Pane[]).filter((pane) => shown[pane]);
}

/** The chosen pane, unless the link or the lesson hides it. */
export function usePane(): Pane {
  const chosen = useLayout((layout) => layout.pane);
  return usePanes().includes(chosen) ? chosen : 'problem';
}

const MARKS = { good: '✓', bad: '!', plain: '' };

/** So that a failure or a long wait is noticed from another tab. */
function OutcomeTitle(): JSX.Element {
  const statement = useStatement();
  const tone = useProgress() === 'end' && statement ? statement.tone : 'plain';
  const slow = useApp(({ work }) => work.state === 'slow');
  return (
    <span className={`verdict ${tone}`}>
      Outcome <strong aria-hidden="true">{slow ? '…' : MARKS[tone]}</strong>
    </span>
  );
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
    outcome: <OutcomeTitle />,
  };
  const tabs = usePanes().map((name) => ({ name, title: titles[name] }));
  const chosen = usePane();
  return (
    <div className="pane-tabs" hidden={tabs.length < 2}>
      <Tabs label="Parts of the page" tabs={tabs} chosen={chosen} onChoose={choosePane} />
    </div>
  );
}
