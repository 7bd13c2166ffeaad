import { serve } from 'viewi/server';
import app from './app/app.js';

await serve(app);
