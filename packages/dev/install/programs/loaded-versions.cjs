// Loads every part of dubbo-trace, then the app's dependencies. Prints the version of each copy of
// those that is in memory.
const { readFileSync } = require('node:fs');

const names = Object.keys(require('./package.json').dependencies).filter(
  (name) => name !== 'dubbo-trace',
);
for (const subpath of Object.keys(require('dubbo-trace/package.json').exports)) {
  require(`dubbo-trace${subpath.slice(1)}`);
}
const foldersOf = (name) =>
  new Set(
    Object.keys(require.cache).flatMap(
      (file) => RegExp(`.*/node_modules/${name}/(?!node_modules/)`).exec(file) ?? [],
    ),
  );
const loadedByUs = names.filter((name) => foldersOf(name).size > 0);

for (const name of names) require(name);
const versionIn = (folder) => JSON.parse(readFileSync(`${folder}package.json`, 'utf8')).version;
const versions = names.map((name) => [name, [...foldersOf(name)].map(versionIn).join(' and ')]);
console.log(JSON.stringify({ loadedByUs, versions: Object.fromEntries(versions) }));
