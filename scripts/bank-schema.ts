/** Writes schemas/problems.schema.json. Run it with `npx tsx scripts/bank-schema.ts` after changing a kind's fields. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { bankJsonSchema } from '../quiz/bank/json-schema.js';

mkdirSync('schemas', { recursive: true });
writeFileSync('schemas/problems.schema.json', `${JSON.stringify(bankJsonSchema(), null, 2)}\n`);
