import { passwordHider } from './passwords';

it.each([
  'https://reader:hunter2@search:9200/logs-*',
  'https://reader:hun/ter2 #?@x@search/logs',
  'htps://reader:hunter2@search/logs',
  'https:/reader:hunter2@search:9200/logs',
  'reader:hunter2@search:9200/logs',
  '--html=https://:hunter2@search/logs',
])('hides the password of %s', (word) => {
  const message = passwordHider(['show', word])(`"${word}" is not a trace id`);
  expect(message).toMatch(/:\*\*\*@search.* is not a trace id$/);
  expect(message).not.toContain('ter2');
});

it.each(['https://search:9200/logs-*', 'a:b@c', 'to:ann@example.com'])(
  'leaves %s alone',
  (word) => {
    expect(passwordHider([word])(word)).toBe(word);
  },
);
