import type { JSX } from 'react';
import { useApp } from '../../../store/state';
import { systemTaskWords } from '../../general/figure/taskWords';
import { Explained } from '../../glossary/Explained';

export function Task(): JSX.Element {
  return (
    <p className="task">
      <Explained>
        {useApp(({ system }) =>
          system ? systemTaskWords(system) : 'Type the equations, and as many conditions as they need.',
        )}
      </Explained>
    </p>
  );
}
