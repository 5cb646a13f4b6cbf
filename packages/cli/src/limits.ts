/** Characters of one record that are kept. A Java stack overflow prints about 150,000. */
export const MAX_RECORD_LENGTH = 256 * 1024;

/** Records of one story, unless `--limit` says otherwise. */
export const MAX_STORY_RECORDS = 50_000;

/** Characters of one story. */
export const MAX_STORY_LENGTH = 32 * 1024 * 1024;

/** Requests that `find` and `check` keep track of at once. */
export const MAX_REQUESTS = 2_000_000;

/** The same, with each counted once for every service or source that it has records in. */
export const MAX_VISITS = 10_000_000;

/** Bytes of the summaries that `find` keeps, for errors and for the rest alike. */
export const MAX_SUMMARY_BYTES = 256 * 2 ** 20;

/** Services that `check` tells apart. */
export const MAX_SERVICES = 1000;

/** Causes that `find --group` tells apart, and names of calls that `check` does. */
export const MAX_GROUPS = 10_000;

/** Levels of a call tree. A deeper place counts as no place. */
export const MAX_DEPTH = 128;
