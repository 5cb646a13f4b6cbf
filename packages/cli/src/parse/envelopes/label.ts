import type { Label } from '../line';
import { ifTelling } from '../services';

/** What is inside one envelope, and what that says of it. */
export interface Opened {
  /** The prefix or the shipper. */
  readonly by: object;
  readonly text: string;
  readonly label: Label;
  readonly stream: string;
  readonly isWhole: boolean;
  /** Undefined where the envelope never splits a line. */
  readonly isPartial: boolean | undefined;
}

function exactness({ stamp }: Label): number {
  if (stamp?.kind !== 'instant') return stamp ? 1 : 0;
  return stamp.wholeSeconds ? 2 : 3;
}

/** The inner label's word counts, except that a time is kept which says more. */
export const merge = (outer: Label, inner: Label): Label => ({
  container: ifTelling(inner.container) ?? outer.container ?? inner.container,
  service: inner.service ?? outer.service,
  file: inner.file ?? outer.file,
  group: inner.group ?? outer.group,
  stamp: exactness(outer) > exactness(inner) ? outer.stamp : inner.stamp,
  id: inner.id ?? outer.id,
  level: inner.level ?? outer.level,
});
