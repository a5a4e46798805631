import { warmUp } from '../reference/warmUp';
import { serveSearch } from './reference';
import { serve } from './serve';

warmUp();
serve(serveSearch);
