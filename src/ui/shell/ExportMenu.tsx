import type { JSX } from 'react';
import { Menu } from '../common/Menu';

const FORMATS = ['Results (JSON)'] as const;

export type Format = (typeof FORMATS)[number];

const items = FORMATS.map((label) => ({
  label,
  action: () => void import('./download').then(({ download }) => download(label)),
}));

export const ExportMenu = (): JSX.Element => <Menu label="Export" items={items} />;
