/** Turns the failing calls of a run into the one failure that is shown. */
import { smallestFirst } from '../cases/size.js';
import { isList } from '../cases/values.js';
import { type Case, hasMemoryError } from '../cases/verdict.js';
import { type Aim, shrink } from '../shrinking/shrink.js';
import type { Call } from '../trials/caller.js';
import type { FollowUp, Witness } from '../trials/follow-up.js';
import { type FailedExperiment, type FunctionRun, failuresIn, type Trial } from '../trials/trial.js';
import type { Cause } from './cause.js';
import { findEarlierCalls } from './kept-state.js';

export interface ShownFailure extends Witness {
  /**
   * - `alone`: it fails by itself.
   * - `after-earlier-calls`: it passes by itself, and fails after `earlierCalls`.
   * - `together`: it and `earlierCalls` are each right, but not as a set.
   * - `unrepeated`: it failed once, and not when tried again.
   * - `unchecked`: it was not tried again.
   */
  readonly fails: 'alone' | 'after-earlier-calls' | 'together' | 'unrepeated' | 'unchecked';
  readonly earlierCalls?: readonly Call[];
  readonly reason?: string;
}

export interface Inquiry {
  /** The failure that is shown must be one that this accounts for. */
  readonly cause?: Cause;
  readonly few: boolean;
  /** Starts a series of follow-up calls. After a hang, they keep the time limit of the call that hung. */
  followUpFor(hang: Trial | undefined): FollowUp;
  /** The limit for a call while a hang is shrunk. */
  readonly hangSeconds: number;
}

function experimentFinding(failed: FailedExperiment | undefined): ShownFailure | undefined {
  const last = failed?.trials.at(-1);
  if (!failed || !last) return undefined;
  const earlierCalls = failed.trials.slice(0, -1).map(({ case: { spec, args } }) => ({ name: spec.name, args }));
  return { ...last, fails: 'together', earlierCalls, reason: failed.reason };
}

const onInput = (mayShow: (each: Case) => boolean): Aim => ({ mayShow, isShownBy: (trial) => mayShow(trial.case) });
const onResult = (isShownBy: (failure: Trial) => boolean): Aim => ({ mayShow: () => true, isShownBy });

const NOT_EMPTY = onInput(({ args }) => !args.some((value) => value === '' || (isList(value) && value.length === 0)));
/** On all zeros, most wrong methods give the same result, so that input says little about which one was used. */
const NOT_BLANK = onInput(({ args: [first] }) => /[^0,]/.test(String(first)));
/** A memory error in the same call would distract from the mistake that is named. */
const NOT_UNSAFE = onResult(({ outcome }) => !hasMemoryError(outcome));
/** A hang is slow to repeat and says little. */
const NOT_A_HANG = onResult(({ outcome }) => outcome.kind !== 'timeout');

/** The failures that teach most. Each preference, in order, narrows the pool unless it would leave it empty. */
export function preferred(failures: readonly Trial[], cause: Cause | undefined): { pool: readonly Trial[]; aim: Aim } {
  const named = cause ? [onResult(cause.covers), ...(cause.aim ? [cause.aim] : [])] : [];
  let pool = failures;
  const granted = [...named, NOT_A_HANG, NOT_EMPTY, ...(cause?.aim ? [NOT_BLANK, NOT_UNSAFE] : [])].filter((wish) => {
    const meeting = pool.filter(wish.isShownBy);
    if (meeting.length > 0) pool = meeting;
    return meeting.length > 0;
  });
  const aim: Aim = {
    mayShow: (each) => granted.every((wish) => wish.mayShow(each)),
    isShownBy: (failure) => granted.every((wish) => wish.isShownBy(failure)),
  };
  return { pool, aim };
}

export async function investigate(
  { evidence, outOfTime }: FunctionRun,
  inquiry: Inquiry,
): Promise<ShownFailure | undefined> {
  const { pool, aim } = preferred(failuresIn(evidence.trials), inquiry.cause);
  const [earliest] = pool;
  const [smallest] = smallestFirst(pool, (trial) => trial.case.size);
  if (!smallest || !earliest) return experimentFinding(evidence.failedExperiment);

  const hung = smallest.outcome.kind === 'timeout';
  if (hung && outOfTime) return { ...smallest, fails: 'unchecked' };
  // The small group runs smallest first, so a hang there on a new process's first call needs no second look.
  if (hung && smallest.group === 'small' && smallest.earlier().length === 0) return { ...smallest, fails: 'alone' };

  const followUp = inquiry.followUpFor(hung ? smallest : undefined);
  const alone =
    (await followUp.afresh(smallest.case)) ??
    (earliest === smallest ? undefined : await followUp.afresh(earliest.case));
  if (alone) {
    const callSeconds = hung ? inquiry.hangSeconds : followUp.callSeconds;
    return { ...(await shrink(alone, followUp, { aim, callSeconds, few: inquiry.few })), fails: 'alone' };
  }
  // A result that is drawn at random may pass the second time by chance, which is no sign of kept state.
  if (smallest.case.spec.statistical && smallest.outcome.kind === 'returned')
    return { ...smallest, fails: 'unchecked' };
  const stateful = inquiry.few ? undefined : await findEarlierCalls(earliest.case, earliest.earlier(), followUp);
  if (stateful) return { ...stateful, fails: 'after-earlier-calls' };
  return { ...earliest, fails: followUp.exhausted ? 'unchecked' : 'unrepeated' };
}
