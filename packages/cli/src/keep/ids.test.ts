import { Ids } from './ids';
import { TextColumn } from './text-column';

it('gives each id a row of its own, and none past the limit', () => {
  const ids = new Ids(40_000);
  const texts = Array.from({ length: 40_000 }, (_, n) => `${n}`.padEnd(1 + (n % 60), 'f'));
  const rows = texts.map((id) => ids.rowOf(id));
  expect(rows.filter((row, at) => row !== at + 1 || ids.at(row) !== texts[at])).toEqual([]);
  expect([ids.rowOf(texts[7]), ids.isCut]).toEqual([8, false]);
  expect([ids.rowOf('another'), ids.isCut]).toEqual([0, true]);
});

it('replaces a text without touching the next', () => {
  const column = new TextColumn();
  column.set(1, '库存不足');
  column.set(2, 'next');
  for (const text of ['short', 'longer than the first', '']) {
    column.set(1, text);
    expect([column.get(1), column.get(2), column.get(3)]).toEqual([text, 'next', '']);
  }
});
