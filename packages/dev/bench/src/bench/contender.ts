// Runs one contender: contender.js <file> <case> <contender>. Run by hand, as for a profile, it
// prints its figure.
import { loadCases } from './load-cases';
import { turn } from './turn';

async function main([file = '', id = '', name = '']: string[]): Promise<void> {
  const contender = loadCases(file)[id]?.contenders[name];
  if (!contender) throw new Error(`There is no contender "${name}" of "${id}" in ${file}.`);
  await turn();
  const result = await contender();
  const figure = typeof result === 'number' ? { value: result } : result;
  if (process.send) process.send(figure, () => process.exit());
  else console.log(figure);
}

void main(process.argv.slice(2));
