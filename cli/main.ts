#!/usr/bin/env node
await (process.argv[2] === 'quiz' ? import('./start-quiz.js') : import('./start-any.js'));
