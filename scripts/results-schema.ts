/** Writes schemas/results.schema.json. */
import { writeFileSync } from 'node:fs';
import { resultsJsonSchema } from '../grader/run/results-schema.js';

writeFileSync('schemas/results.schema.json', `${JSON.stringify(resultsJsonSchema(), null, 2)}\n`);
