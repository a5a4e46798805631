import type { JSX } from 'react';

const HelpDialog: (props: { onClose: () => void }) => JSX.Element | null = () => null;

export default HelpDialog;
