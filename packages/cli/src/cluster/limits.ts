/** Up to this many documents, reading them all is about as quick as asking, and misses nothing. */
export const FEW_DOCUMENTS = 5000;

/** Up to this many, looking inside every word takes seconds, and reading them all minutes. */
export const MANY_DOCUMENTS = 1_000_000;

/** Asking about one more id costs about as much as reading this many documents. */
export const DOCUMENTS_PER_ID = 50;

/** Documents in one answer. Fewer are asked for where they are large. */
export const PAGE = 1000;

export const MAX_ANSWER_BYTES = 64 * 1024 * 1024;

export const TIMEOUT_MS = 60_000;

/** A scroll holds a context on each shard, and a node allows 500 among all its users. */
export const SHARDS_PER_SCROLL = 100;
