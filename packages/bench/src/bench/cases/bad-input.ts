import { HOSTILE_INPUTS, type HostileInput } from '../../hostile-inputs';
import { noMoreThan, type Case } from '../case';
import { nanosPerCall } from '../measure';

function nanosFor(create: HostileInput, size: number, batch: number): number {
  const parse = create(size);
  return nanosPerCall(() => parse() !== 'lost', batch);
}

function growth(create: HostileInput, size: number): number {
  const batch = Math.min(Math.ceil(1e6 / size), 2000);
  return nanosFor(create, size, batch) / nanosFor(create, size / 10, batch * 10);
}

const inputs = Object.entries(HOSTILE_INPUTS);
// A map has no limit of its own: it is as large as its host lets it be.
const limited = inputs.filter(([name]) => !/keys|MDC/.test(name));

export const cases: Record<string, Case> = {
  growth: {
    title: 'The cost of ten times the input, for the worst of the parsers',
    unit: 'times',
    contenders: {
      ours: () => Math.max(...inputs.map(([, [create, size]]) => growth(create, size))),
    },
    target: noMoreThan(12),
  },
  refusal: {
    title: 'Refusing 9 MB, for the slowest of the parsers',
    unit: 'ms',
    contenders: {
      ours: () => Math.max(...limited.map(([, [create]]) => nanosFor(create, 9e6, 1))) / 1e6,
    },
    target: noMoreThan(10),
  },
};
