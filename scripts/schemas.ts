import * as z from 'zod';
import { resultsSchema } from '../results.js';

/** It allows fields that it does not know, because later releases may add some within the same version. */
export function resultsJsonSchema(): object {
  return { title: 'checkbits results', ...z.toJSONSchema(resultsSchema, { io: 'input' }) };
}
