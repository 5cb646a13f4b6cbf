// For the other @dubbo-trace packages alone; this may change in any release.
export { readAttachmentsWith } from './attachments';
export { EVENT, HEADER_LENGTH, LENGTH_OFFSET, MAGIC, REQUEST, TWO_WAY } from './frame-layout';
