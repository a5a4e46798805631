import { serveSearch } from './reference';
import { serve } from './serve';
import { warmUp } from './warmUp';

Array.from(warmUp());
serve(serveSearch);
