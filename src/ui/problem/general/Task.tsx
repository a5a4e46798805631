import type { JSX } from 'react';
import { useApp } from '../../../store/state';
import { imposedWords } from '../../general/cut/words';
import { systemTaskWords } from '../../general/figure/taskWords';
import { Explained } from '../../glossary/Explained';

export function Task(): JSX.Element {
  return (
    <p className="task">
      <Explained>
        {useApp(({ system }) =>
          system
            ? `${systemTaskWords(system)}${system.job.system.infinite ? ` ${imposedWords(system)}` : ''}`
            : 'Type the equations, and as many conditions as they need.',
        )}
      </Explained>
    </p>
  );
}
