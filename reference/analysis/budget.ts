/** The exact answer would take too much work. The message says what would fit. */
export class BudgetError extends RangeError {
  override readonly name: string = 'BudgetError';
}
