/**
 * Starts the next Node process while the present one works, since starting takes as long as a right submission's cases.
 * Each process has a cell of its own, has seen no student's code when it is taken, and is used once.
 */
import { setImmediate as afterPendingInput } from 'node:timers/promises';
import { Connection } from '../protocol/connection.js';
import { Cell } from '../sandbox/cell.js';
import type { Limits } from '../sandbox/limits.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { Built } from '../toolchain.js';

export class Standby {
  private next: Promise<Connection | undefined> | undefined;
  private taken = 0;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly limits: Limits,
  ) {
    sandbox.onClose(async () => (await this.next)?.close());
  }

  async take(built: Built): Promise<Connection> {
    const waiting = this.next;
    // A run that needs only one process starts no second.
    this.taken += 1;
    this.next = this.taken > 1 ? this.startSoon(built) : undefined;
    const ready = await waiting;
    if (ready && !ready.hasEnded) return ready;
    await ready?.close();
    return this.start(built);
  }

  /** Starting a process blocks checkbits for some 10 ms, so the one that was taken is given its work first. */
  private async startSoon(built: Built): Promise<Connection | undefined> {
    await afterPendingInput();
    return this.start(built).catch(() => undefined);
  }

  private async start(built: Built): Promise<Connection> {
    const cell = new Cell(this.sandbox);
    const connection = await Connection.open(cell, built, this.limits);
    void connection.ended.then(() => cell.dispose());
    return connection;
  }
}
