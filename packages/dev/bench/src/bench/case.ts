/** One round's result. Real calls also give the CPU time of each, in microseconds. */
export interface Figure {
  readonly value: number;
  readonly cpuMicros?: number;
}

/** One way of doing a piece of work. It runs in a process of its own. */
export type Contender = () => number | Figure | Promise<number | Figure>;

export interface Case {
  readonly title: string;
  readonly unit: string;
  /** The first is ours, and is set against each of the others. */
  readonly contenders: Readonly<Record<string, Contender>>;
  /** For work that the last release cannot do. Otherwise it runs the first contender too. */
  readonly isNew?: boolean;
}
