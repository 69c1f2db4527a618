/** Runs one function's cases and, if any fails, finds out why. */
import type { Limits } from '../../runner/sandbox/limits.js';
import type { Suite } from '../cases/suite.js';
import { type Cause, isCovered, leavesSizeUnsaid } from '../diagnosis/cause.js';
import { diagnose } from '../diagnosis/diagnose.js';
import { investigate, type ShownFailure } from '../diagnosis/investigate.js';
import { keptStateCause } from '../diagnosis/kept-state.js';
import { MEMORY_ERROR } from '../diagnosis/memory-error.js';
import { patternBeside } from '../diagnosis/pattern.js';
import { inheritedCauses, inheritedFailures } from '../diagnosis/reliance.js';
import { secondLook } from '../diagnosis/second-look.js';
import { type Caller, TimeBudget } from '../trials/caller.js';
import { FollowUp } from '../trials/follow-up.js';
import { Pace } from '../trials/pace.js';
import { runClasses } from '../trials/run-classes.js';
import { runGroups } from '../trials/run-groups.js';
import { casesOf, type FunctionRun, failuresIn, isFatal, type Trial } from '../trials/trial.js';
import { TrialLog } from '../trials/trial-log.js';
import type { Task } from './tasks.js';

export interface Examined {
  readonly task: Task;
  readonly suite: Suite;
  readonly run: FunctionRun;
  /** Absent if every case passes. */
  readonly finding?: ShownFailure;
  /** If any accounts for `finding`, the first does. */
  readonly causes: readonly Cause[];
  readonly pattern?: string;
  readonly causedBy?: string;
}

class Examination {
  private readonly pace: Pace;
  private readonly budget: TimeBudget;
  private readonly followUps: FollowUp[] = [];

  constructor(
    private readonly task: Task,
    private readonly suite: Suite,
    private readonly caller: Caller,
    private readonly limits: Limits,
  ) {
    this.pace = new Pace(limits, task.scoring === 'rubric' && task.spec.rubric?.quick === true, task.few);
    this.budget = new TimeBudget(limits.functionSeconds / 2);
  }

  private followUp(hang?: Trial): FollowUp {
    const followUp = new FollowUp(
      this.caller,
      this.budget,
      hang ? this.pace.secondsFor(hang.case) : this.limits.callSeconds,
    );
    this.followUps.push(followUp);
    return followUp;
  }

  private async runCases(): Promise<FunctionRun> {
    const { task, suite, limits } = this;
    const log = new TrialLog(suite.groups, this.caller, this.pace, new TimeBudget(limits.functionSeconds));
    if (task.scoring === 'rubric') return runClasses(suite, log, task.few);
    await runGroups(suite.groups, log, limits.callSeconds);
    return log.finish();
  }

  private async inherit(
    own: Examined,
    shown: ShownFailure,
    earlier: readonly Examined[],
  ): Promise<Examined | undefined> {
    const { trials } = own.run.evidence;
    const hang = trials.find(({ outcome }) => outcome.kind === 'timeout');
    for (const reliance of this.task.spec.builtOn ?? []) {
      const source = earlier.find(({ task, finding }) => task.spec.name === reliance.name && finding);
      if (!source) continue;
      const question = { trials, shown, reliance, source: source.task.spec, few: this.task.few };
      const inherited = await inheritedFailures(question, this.followUp(hang));
      if (inherited)
        return {
          ...own,
          causes: inheritedCauses(question, own.causes, source.causes, inherited),
          causedBy: reliance.name,
        };
    }
    return undefined;
  }

  /** Names what it can. With few cases, it tries some more before it leaves ordinary failures unnamed. */
  private async name({ evidence: { trials } }: FunctionRun): Promise<{ causes: Cause[]; lead?: Cause }> {
    const { task, suite } = this;
    const unnamed = (causes: readonly Cause[]): Trial[] =>
      failuresIn(trials).filter((failure) => suite.classes.isOrdinary(failure.case) && !isCovered(causes, failure));
    let causes = diagnose(task.spec.bugs ?? [], trials, suite.classes);
    if (task.few && unnamed(causes).length > 0 && !this.pace.hasHung) {
      const more = await this.followUp().run(secondLook(suite, trials));
      causes = diagnose(task.spec.bugs ?? [], [...trials, ...more], suite.classes);
    }
    // If only a size limit or a memory error was named, show an ordinary input that fails for some other reason.
    const isAboutRoom = (cause: Cause): boolean => leavesSizeUnsaid(cause) || cause.mistakes[0]?.id === MEMORY_ERROR.id;
    if (unnamed(causes).length === 0 || causes.length === 0 || !causes.every(isAboutRoom))
      return { causes, lead: causes[0] };
    return { causes, lead: { mistakes: [], covers: (failure) => !isCovered(causes, failure) } };
  }

  async carryOut(earlier: readonly Examined[]): Promise<Examined> {
    const { task, suite } = this;
    const run = await this.runCases();
    if (run.groups.every(({ passed }) => passed)) return { task, suite, run, causes: [] };

    const { trials } = run.evidence;
    const { causes: first, lead } = await this.name(run);
    const followUpFor = (hang?: Trial): FollowUp => this.followUp(hang);
    const finding = await investigate(run, {
      cause: lead,
      few: task.few,
      followUpFor,
      hangSeconds: this.pace.shortest,
    });
    const own = { task, suite, run, finding, causes: first };
    if (finding?.fails === 'after-earlier-calls' && finding.outcome.kind !== 'timeout')
      return { ...own, causes: [await keptStateCause(casesOf(failuresIn(trials)), this.followUp())] };
    if (finding?.fails !== 'alone') return own;

    // A rule must also hold on the inputs that shrinking tried, which show more exactly where failure starts.
    // Larger ones that passed are left out: shrinking fills inputs with zeros, which pass by luck.
    const isTelling = (trial: Trial): boolean => !trial.right || trial.case.size.length < finding.case.size.length;
    const tried = [...trials, ...this.followUps.flatMap(({ log }) => log).filter(isTelling)];
    const isNew = !trials.some((trial) => trial.case.key === finding.case.key);
    const causes = isNew && first[0] && !first[0].aim ? diagnose(task.spec.bugs ?? [], tried, suite.classes) : first;
    const explained = {
      ...own,
      causes: causes.toSorted((a, b) => Number(b.covers(finding)) - Number(a.covers(finding))),
    };
    const inherited = await this.inherit(explained, finding, earlier);
    if (inherited) return inherited;
    const followUp = this.followUp(tried.find(({ outcome }) => outcome.kind === 'timeout'));
    const pattern = await patternBeside(explained.causes, finding, { suite, trials: tried, few: task.few }, followUp);
    return { ...explained, pattern };
  }
}

/** `earlier` are the exercise's functions that have been examined already. */
export async function examine(
  task: Task,
  caller: Caller,
  limits: Limits,
  earlier: readonly Examined[],
): Promise<Examined> {
  const attempt = async (): Promise<Examined> => {
    const examined = await new Examination(task, await task.suite(), caller, limits).carryOut(earlier);
    // Whatever a broken function leaves behind must not cost the next one.
    if (examined.finding) await caller.reset();
    return examined;
  };
  const first = await attempt();
  // A hang or a kill that did not happen again may have been the machine's fault, so the function gets a second try.
  return first.finding?.fails === 'unrepeated' && isFatal(first.finding.outcome) ? await attempt() : first;
}
