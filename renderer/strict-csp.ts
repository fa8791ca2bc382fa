import { config } from 'zod';

// Zod otherwise tries to compile its parsers, which the content security policy forbids and reports.
config({ jitless: true });
