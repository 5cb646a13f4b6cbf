/** One way of doing a piece of work. It runs in a process of its own, and gives one figure. */
export type Contender = () => number | Promise<number>;

export interface Target {
  readonly text: string;
  /** `ratio` is the median, over the rounds, of one contender's figure divided by another's. */
  isMet(ratio: (a: string, b: string) => number, median: (name: string) => number): boolean;
}

export interface Case {
  readonly title: string;
  readonly unit: string;
  /** The first is set against each of the others. */
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly target: Target;
}

export const atMost = (limit: number, peer: string, own = 'ours'): Target => ({
  text: `at most ${limit} of ${peer}`,
  isMet: (ratio) => ratio(own, peer) <= limit,
});

export const atLeast = (limit: number, peer: string): Target => ({
  text: `at least ${limit} of ${peer}`,
  isMet: (ratio) => ratio('ours', peer) >= limit,
});

export const noMoreThan = (limit: number): Target => ({
  text: `at most ${limit}`,
  isMet: (_, median) => median('ours') <= limit,
});
