import type { JSX } from 'react';
import { useApp } from '../../store/state';
import { Explained } from '../glossary/Explained';
import { taskWords } from './taskWords';

export function Task(): JSX.Element {
  const words = useApp(({ result }) => (result ? taskWords(result) : ''));
  return (
    <p className="task">
      <Explained>{words}</Explained>
    </p>
  );
}
