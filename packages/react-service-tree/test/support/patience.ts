/**
 * How long a test waits for something that must happen, in milliseconds. Only a failing test waits that long. The slowest
 * honest wait takes 7 seconds, and three times that on a machine that is slow and busy.
 */
export const PATIENCE = 90_000;
