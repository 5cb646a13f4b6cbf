import type { Story } from '../story/story';
import { Markup, markup } from './markup';
import { callRows, laneRows, lineRow } from './page-rows';
import { PAGE_STYLE } from './page-style';
import { widthOf } from './text';
import { duration, failureWords, NO_TREE, overview, SUSPECTS, timeWords, UNPLACED } from './words';

/** One file that loads nothing and has no script, so that a ticket system can show it as it is. */
export function storyPage(story: Story): string {
  const { traceId, roots, unplaced, suspects, records, span, services } = story;
  const notes = roots.length ? story.notes : [...story.notes, NO_TREE];
  const widest = services.reduce((most, name) => Math.max(most, widthOf(name)), 0);
  const length = span && duration(span.end - span.start);
  const axis = markup`<div class="row axis soft"><div></div><div></div><div><span>0</span><span>${length}</span></div></div>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Trace ${traceId}</title>
<style>${new Markup(PAGE_STYLE)}</style>
</head>
<body style="--services:${Math.min(24, widest) + 1}ch">
<h1>${traceId}</h1>
<p class="soft">${overview(story)}</p>
${failure(story)}
${story.timeSpent && markup`<p class="finding">${timeWords(story.timeSpent, story)}</p>`}
${notes.length > 0 && markup`<ul class="notes soft">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
<main>
${span && axis}
${roots.length ? roots.map((root) => callRows(story, root, 0)) : laneRows(story)}
${unplaced.length > 0 && markup`<h2>${roots.length ? UNPLACED : 'Timeline'}</h2>`}
${unplaced.map((record) => lineRow(story, record, true))}
${suspects.length > 0 && markup`<h2>${SUSPECTS}</h2>`}
${suspects.map((record) => lineRow(story, record, true))}
</main>
<details class="raw"><summary class="soft">The records as they were written</summary>
${records.map(({ source, text }) => markup`<p class="soft">${source}</p><pre>${text}</pre>\n`)}
</details>
</body>
</html>
`.source;
}

function failure({ failure }: Story): Markup | undefined {
  if (!failure) return undefined;
  const [heading, error] = failureWords(failure);
  const title = failure.call ? markup`<a href="#failure">${heading}</a>` : heading;
  return markup`<div class="finding${!failure.handled && ' bad'}"><strong>${title}</strong><pre>${error}</pre></div>`;
}
