import { writeFileSync } from 'node:fs';
import { JSON_SCHEMAS } from './json-schemas.js';

for (const [name, schema] of Object.entries(JSON_SCHEMAS)) {
  writeFileSync(`schemas/${name}`, `${JSON.stringify(schema, null, 2)}\n`);
}
