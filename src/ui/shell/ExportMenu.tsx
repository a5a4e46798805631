import type { JSX } from 'react';
import { notify } from '../../store/state';
import { Menu } from '../common/Menu';
import { FORMATS } from './formats';

const items = Object.values(FORMATS).flatMap((group) =>
  group.map((label, i) => ({
    label,
    startsGroup: i === 0,
    action: () =>
      void import('./download')
        .then(({ download }) => download(label))
        .catch((error: unknown) => notify(`The export failed. ${String(error)}`, true)),
  })),
);

export const ExportMenu = (): JSX.Element => <Menu label="Export" items={items} />;
