// What the samples beside each logger and envelope are made of: ten in the morning in Beijing.
export const DT = '2026-03-05 10:00:00';
export const LOCAL = '2026-03-05T10:00:00';
export const UTC = '2026-03-05T02:00:00';
export const SECONDS = 1772676000;
export const MILLIS = 1772676000120;
export const SP = '00f067aa0ba902b7';
export const POD = 'pay-7d9f8c6b5-x2k4q';
/** For a sample that has no milliseconds. */
export const WHOLE_SECOND = { time: '2026-03-05T02:00:00.000Z' };
