import '@fontsource-variable/source-sans-3/wght.css';
import 'katex/dist/katex.min.css';
import { createRoot } from 'react-dom/client';
import { followAddress } from './store/editing';
import { App } from './ui/App';
import { followTheme } from './ui/common/theme';
import { listenToKeys } from './ui/player/keyboard';
import './ui/styles/index.css';

followTheme();
followAddress();
listenToKeys();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
