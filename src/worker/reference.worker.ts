import { serveSearch } from './reference';
import { serve } from './serve';
import { warmUp } from './warmUp';

warmUp();
serve(serveSearch);
