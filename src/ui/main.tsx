import './styles/base.css';
import './kit/kit.css';
import { createRoot } from 'react-dom/client';
import { saveNow } from '../state/files/saving';
import { keepForOffline } from '../state/offline';
import { start } from '../state/start';
import { App } from './shell/App';

start();
keepForOffline(saveNow);
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
