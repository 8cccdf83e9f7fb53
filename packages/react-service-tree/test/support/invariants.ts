/** A placeholder for the checks of the engine's own state. `library` is the module under test. */
export function checkInvariants(_library, _options) {}
