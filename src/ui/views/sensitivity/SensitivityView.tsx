import type { JSX } from 'react';
import type { ViewProps } from '../Working';

const SensitivityView: (props: ViewProps) => JSX.Element | null = () => null;

export default SensitivityView;
