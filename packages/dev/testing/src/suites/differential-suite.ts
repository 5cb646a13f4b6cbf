import { AWKWARD_TEXTS } from '../recorders';
import { outcomeOf, testUnchanged } from './differential';
import type { Pair } from './pair';

const LARGE = 'x'.repeat(100_000);

/** What every pair can do. A host's own tests add its argument forms, with `testUnchanged`. */
export function differentialSuite(pair: Pair): void {
  const texts = AWKWARD_TEXTS.filter((text) => !/\p{Surrogate}/u.test(text));
  const inputs = ['fail', ...texts, LARGE, LARGE, 'last'];

  testUnchanged(
    'results and errors, cold, pipelined and under back-pressure',
    async (installs) => {
      const handled: string[] = [];
      const provider = await pair.serve(
        async (input) => {
          handled.push(input);
          if (input === 'fail') throw new Error('sold out');
          return `<${input}>`;
        },
        { installs },
      );
      const attachments = { locale: 'zh' };
      const { echo } = pair.connect(provider, { installs, attachments });
      const callAll = (): Promise<object[]> =>
        Promise.all(inputs.map((input) => outcomeOf(() => echo(input))));
      const [cold, warm] = [await callAll(), await callAll()];
      return { cold, warm, handled: handled.sort(), attachments };
    },
    {
      warm: inputs.map((input) =>
        input === 'fail' ? { rejected: expect.anything() } : { value: `<${input}>` },
      ),
    },
  );
}
