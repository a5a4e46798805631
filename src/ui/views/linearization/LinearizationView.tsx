import type { JSX } from 'react';
import type { ViewProps } from '../Working';

const LinearizationView: (props: ViewProps) => JSX.Element | null = () => null;

export default LinearizationView;
