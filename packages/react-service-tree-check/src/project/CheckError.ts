/** The check cannot run on this input. The message is all that the user needs. */
export class CheckError extends Error {}
