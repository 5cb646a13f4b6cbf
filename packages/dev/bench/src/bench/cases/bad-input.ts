import { HOSTILE_INPUTS, type HostileInput } from '../../hostile-inputs';
import type { Case } from '../case';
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
const maps = inputs.filter(([name]) => /keys|MDC/.test(name));
const limited = inputs.filter((input) => !maps.includes(input));

const growthCase = (what: string, some: typeof inputs): Case => ({
  title: `The cost of ten times the input, for ${what}`,
  unit: 'times',
  contenders: { ours: () => Math.max(...some.map(([, [create, size]]) => growth(create, size))) },
});

export const cases: Record<string, Case> = {
  growth: growthCase('the worst parser of text and frames', limited),
  'map-growth': growthCase('a map of 1,000 keys against one of 100', maps),
  refusal: {
    title: 'Refusing 9 MB, for the slowest of the parsers',
    unit: 'ms',
    contenders: {
      ours: () => Math.max(...limited.map(([, [create]]) => nanosFor(create, 9e6, 1))) / 1e6,
    },
  },
};
