/** The library: the reference, and the grader. Everything exported here is kept working in later releases. */
export * from './reference/index.js';
