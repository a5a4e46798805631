import '@fontsource-variable/source-sans-3/wght.css';
import 'katex/dist/katex.min.css';
import { createRoot } from 'react-dom/client';
import { followAnswer } from '../store/answering';
import { followDiagnosis } from '../store/diagnosing';
import { workOffline } from '../store/offline';
import { followAddress } from '../store/opening';
import { App } from './App';
import { followTheme } from './common/theme';
import { listenToKeys } from './player/keyboard';
import './styles/index.css';

followTheme();
workOffline();
followAnswer();
followDiagnosis();
listenToKeys();
void followAddress().then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
