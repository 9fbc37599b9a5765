// Import this before any schema is built: zod otherwise tries eval, which the content security policy reports.
import * as z from 'zod';

z.config({ jitless: true });
