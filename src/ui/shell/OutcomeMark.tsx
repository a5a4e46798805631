import type { JSX } from 'react';
import { useApp } from '../../store/state';
import { useProgress } from '../outcome/progress';
import type { OutcomeStatement } from '../outcome/statement';
import { useStatement } from '../outcome/useStatement';

const MARKS = { good: '✓', bad: '!', plain: '' };

/** So that a failure or a long wait is noticed from another tab. */
export function MarkedTitle({ statement }: { statement?: OutcomeStatement }): JSX.Element {
  const tone = useProgress() === 'end' && statement ? statement.tone : 'plain';
  const slow = useApp(({ work }) => work.state === 'slow');
  return (
    <span className={`verdict ${tone}`}>
      Outcome <strong aria-hidden="true">{slow ? '…' : MARKS[tone]}</strong>
    </span>
  );
}

export const OutcomeMark = (): JSX.Element => <MarkedTitle statement={useStatement()} />;
