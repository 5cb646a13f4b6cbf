// Runs one contender, and prints its figure: contender.js <file> <case> <contender>
import { loadCases } from './load-cases';

async function main([file = '', id = '', name = '']: string[]): Promise<void> {
  console.log(await loadCases(file)[id]?.contenders[name]?.());
}

void main(process.argv.slice(2));
