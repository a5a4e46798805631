import type { JSX } from 'react';
import { systemDiagnosisOf } from '../../../store/general/diagnosing';
import { useApp } from '../../../store/state';
import { BriefOutcomeOf } from '../../outcome/BriefOutcome';
import { useSystemStatement } from './useStatement';

export default function BriefOutcome({ unseen }: { unseen?: boolean }): JSX.Element {
  const diagnosed = useApp((state) => systemDiagnosisOf(state) !== undefined);
  return <BriefOutcomeOf unseen={unseen} ending={useSystemStatement()} diagnosed={diagnosed} />;
}
