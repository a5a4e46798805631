import type { JSX } from 'react';
import { MarkedTitle } from '../shell/OutcomeMark';
import { useSystemStatement } from './outcome/useStatement';

export default function OutcomeMark(): JSX.Element {
  return <MarkedTitle statement={useSystemStatement()} />;
}
