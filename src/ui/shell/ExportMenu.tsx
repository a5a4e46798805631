import type { JSX } from 'react';
import { notify } from '../../store/state';
import { Menu } from '../common/Menu';
import { FORMATS, type Format } from './formats';

export const exportFile = (format: Format): void =>
  void import('./download')
    .then(({ download }) => download(format))
    .catch((error: unknown) => notify(`The export failed. ${String(error)}`, true));

const items = Object.values(FORMATS).flatMap((group) =>
  group.map((label, i) => ({ label, startsGroup: i === 0, action: () => exportFile(label) })),
);

export const ExportMenu = (): JSX.Element => <Menu label="Export" items={items} />;
