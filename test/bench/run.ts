// npm run bench [-- NAME…] runs each NAME.bench.ts in this folder. Each exports `title` and `run`.
// One that also exports `onlyOnRequest` runs only when it is named.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const SUFFIX = '.bench.ts';
const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No benchmark "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of wanted.length > 0 ? wanted : known) {
  const bench = await import(`./${name}${SUFFIX}`);
  if (bench.onlyOnRequest && wanted.length === 0) continue;
  console.log(`\n${bench.title} (npm run bench -- ${name})`);
  await bench.run();
}
