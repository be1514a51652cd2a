/** A request that fits the spec but not the state, as one for an item that is not there. It changes nothing. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  /** The first of these that the operation declares is sent, or else the first. */
  readonly statuses: readonly number[];

  constructor(statuses: readonly number[], message: string) {
    super(message);
    this.statuses = statuses;
  }
}
