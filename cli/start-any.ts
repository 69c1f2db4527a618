import { startProgram } from './program.js';

startProgram((name) => import(`./commands/${name}.ts`));
