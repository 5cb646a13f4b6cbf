export { readAttachments, writeAttachments } from './attachments';
export { FrameError } from './frame-error';
