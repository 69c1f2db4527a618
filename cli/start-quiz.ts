/** Bundled by itself: as one file, the quiz starts a quarter sooner than from the chunks that the commands share. */
import * as quiz from './commands/quiz.js';
import { startProgram } from './program.js';

startProgram(async () => quiz);
