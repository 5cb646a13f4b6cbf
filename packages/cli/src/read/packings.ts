import { gzip } from './archives/gzip';
import { ripgrep, tail } from './archives/headings';
import { tar } from './archives/tar';
import { UNREADABLE } from './archives/unreadable';
import { zip } from './archives/zip';
import { zstd } from './archives/zstd';
import type { Packing } from './bytes/member';
import { carriageReturns, notText, utf16 } from './bytes/text';
import { csv } from './exports/csv';
import { journal } from './exports/journal';
import { json } from './exports/json';

/** The first that matches is opened, and then its members are tried in turn. What none matches is lines of text. */
export const PACKINGS: Packing[] = [
  gzip,
  zstd,
  zip,
  tar,
  ...UNREADABLE,
  utf16,
  journal,
  notText,
  carriageReturns,
  tail,
  ripgrep,
  json,
  csv,
];
