import type { Args, ExerciseShape } from '../../exercises/signature.js';
import { MachineError } from '../../text/errors.js';
import type { Cell } from '../sandbox/cell.js';
import type { Limits } from '../sandbox/limits.js';
import type { Work } from '../work.js';
import { Connection, type Exchange } from './connection.js';
import { BROKEN_REPLY, describeBreach, describeEnding, overlongReply, type Stop } from './endings.js';
import { loadingNote, missingFunctions } from './missing.js';
import { LANGUAGE_TITLES } from './names.js';
import type { BatchResult, Fault, Outcome, Session, TimeAllowed, Unrunnable } from './program.js';
import { encodeBatch, header, parseLoaded, parseReply } from './protocol.js';
import type { Built } from './toolchain.js';

export interface Subject {
  readonly work: Work;
  readonly exercise: ExerciseShape;
  readonly built: Built;
  readonly cell: Cell;
  readonly limits: Limits;
}

/** However short a call's limit is, a runtime needs this long to start. */
const LEAST_LOAD_SECONDS = 3;
/** Errors that a top-level statement which failed would explain. */
const UNDEFINED_NAME = /^(NameError|ReferenceError)|\bundefined\b/;

function tidy({ message, location }: Fault, { built, cell }: Subject): Fault {
  const place = location && built.locate(location);
  const plain = cell.withoutPaths(message).replace(/ at 0x[0-9a-f]{6,}/gi, '');
  return place ? { message: plain, location: place } : { message: plain };
}

/** Why an exchange brought back too few replies. */
function stopOf(exchange: Exchange, connection: Connection, subject: Subject): Stop {
  const { built, limits, cell } = subject;
  if (exchange.overlong) return overlongReply(limits);
  if (exchange.breach) return describeBreach(exchange.breach, limits);
  if (!exchange.ending) return BROKEN_REPLY;
  cell.sandbox.workspace.requireSpace();
  const cause = built.explain?.(connection.diagnostics);
  if (cause === 'memory') return describeBreach(cause, limits);
  return cause ? { kind: 'crashed', ...tidy(cause, subject) } : describeEnding(exchange.ending);
}

class DriverSession implements Session {
  private next = 1;

  constructor(
    private readonly connection: Connection,
    private readonly subject: Subject,
    readonly missing: ReadonlyMap<string, string>,
    private readonly loadProblem: Fault | undefined,
  ) {}

  async call(functionName: string, batch: readonly Args[], time: TimeAllowed): Promise<BatchResult> {
    const { connection, subject } = this;
    const index = subject.exercise.functions.findIndex(({ name }) => name === functionName);
    if (index < 0 || this.missing.has(functionName)) throw new Error(`There is no ${functionName} to call.`);
    if (batch.length === 0) return { outcomes: [], cpuSeconds: 0, printed: '' };
    const first = this.next;
    this.next += batch.length;
    const body = encodeBatch(batch);
    const exchange = await connection.exchange(header(first, index, body), body, batch.length, time);
    const outcomes: Outcome[] = [];
    for (const line of exchange.lines) {
      const reply = parseReply(line, first + outcomes.length);
      if (!reply) break;
      outcomes.push(reply.kind === 'threw' ? this.thrown(reply) : reply);
    }
    const complete = outcomes.length === batch.length;
    if (!complete || exchange.more || exchange.breach) {
      const broken = outcomes.length < exchange.lines.length || (complete && exchange.more);
      if (complete) outcomes.pop();
      outcomes.push(broken ? BROKEN_REPLY : stopOf(exchange, connection, subject));
      await this.close();
    }
    return { outcomes, cpuSeconds: exchange.cpuSeconds, printed: subject.cell.withoutPaths(exchange.printed) };
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private thrown(reply: Fault): Outcome {
    const fault = tidy(reply, this.subject);
    const note = this.loadProblem && UNDEFINED_NAME.test(fault.message) ? `\n${loadingNote(this.loadProblem)}` : '';
    return { kind: 'threw', ...fault, message: fault.message + note };
  }
}

async function load(connection: Connection, subject: Subject): Promise<Session | Unrunnable> {
  const { work, exercise, built, limits, cell } = subject;
  const body = Buffer.from(built.load);
  const seconds = Math.max(limits.callSeconds, LEAST_LOAD_SECONDS);
  const exchange = await connection.exchange(header(0, 0, body), body, 1, {
    callSeconds: seconds,
    batchSeconds: seconds,
  });
  if (!connection.greeted) {
    const said = cell.withoutPaths(`${connection.diagnostics}${exchange.printed}`).trim().split('\n')[0];
    const cause = said || stopOf(exchange, connection, subject).message;
    throw new MachineError(`The ${LANGUAGE_TITLES[work.language]} runtime did not start: ${cause}`);
  }
  const [line] = exchange.lines;
  const loaded = line === undefined || exchange.more || exchange.breach ? undefined : parseLoaded(line);
  if (!loaded) {
    const breach = exchange.breach === 'total' ? 'step' : exchange.breach;
    const { kind, ...fault } = stopOf({ ...exchange, breach }, connection, subject);
    return { status: kind, ...fault, message: `The file did not finish loading. ${fault.message}` };
  }
  const problem = loaded.problem && tidy(loaded.problem, subject);
  if (problem && loaded.found.length === 0 && loaded.names.length === 0) {
    return { status: 'crashed', ...problem, message: `The file did not finish loading. ${problem.message}` };
  }
  const missing = new Map([...missingFunctions(work, exercise, { ...loaded, problem }), ...(built.unusable ?? [])]);
  return new DriverSession(connection, subject, missing, problem);
}

/** Starts a process and loads the student's code into it. */
export async function startSession(subject: Subject): Promise<Session | Unrunnable> {
  const connection = await Connection.open(subject.cell, subject.built, subject.limits);
  let started: Session | Unrunnable | undefined;
  try {
    started = await load(connection, subject);
    return started;
  } finally {
    if (!(started instanceof DriverSession)) await connection.close();
  }
}
