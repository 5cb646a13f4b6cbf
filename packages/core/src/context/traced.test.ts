import 'reflect-metadata';
import ts from 'typescript';
import { getTraceId, Traced, withTrace } from '..';
import { GENERATED_ID } from '../../../dev/testing/src/recorders';

const SOURCE = `
  class Jobs {
    name = 'jobs';
    @Traced() sync(argument) { return [this.name, argument, getTraceId()]; }
    @Traced() async later() { await null; return getTraceId(); }
    @Traced({ generateId: () => 'nightly' }) static named() { return getTraceId(); }
    @Traced() fail(error) { throw error; }
    @Traced() async reject(error) { throw error; }
  }`;

function compile(source, experimentalDecorators) {
  const compilerOptions = { target: 'ES2022', experimentalDecorators };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  return new Function('Traced', 'getTraceId', `${outputText}; return Jobs;`)(Traced, getTraceId);
}

describe.each([
  ['standard', false],
  ['legacy', true],
])('as a %s decorator', (_, legacy) => {
  const Jobs = compile(SOURCE, legacy);
  const jobs = new Jobs();

  test('each run begins a trace, and keeps this and its arguments', async () => {
    expect(jobs.sync(1)).toEqual(['jobs', 1, expect.stringMatching(GENERATED_ID)]);
    const [first, second] = await Promise.all([jobs.later(), jobs.later()]);
    expect(first).toMatch(GENERATED_ID);
    expect(second).not.toBe(first);
    expect(Jobs.named()).toBe('nightly');
  });

  test('inside a trace it joins', async () => {
    expect(await withTrace({ traceId: 'a' }, () => jobs.later())).toBe('a');
  });

  test("the method's own error comes out", async () => {
    const error = new Error('mine');
    expect(() => jobs.fail(error)).toThrow(error);
    await expect(jobs.reject(error)).rejects.toBe(error);
  });

  test('the method keeps its name and stays async', () => {
    expect([jobs.later.name, jobs.later.constructor.name]).toEqual(['later', 'AsyncFunction']);
  });

  test('anything but a method is refused', () => {
    const source = 'class Jobs { @Traced() field = 1 }';
    expect(() => compile(source, legacy)).toThrow('methods only');
  });
});

test('metadata set above and below it is on the resulting method', () => {
  const mark = (key) => (_target, _name, descriptor) =>
    Reflect.defineMetadata(key, true, descriptor.value);
  class Jobs {
    @mark('above')
    @Traced()
    @mark('below')
    run() {}
  }
  expect(Reflect.getOwnMetadataKeys(Jobs.prototype.run).sort()).toEqual(['above', 'below']);
});
