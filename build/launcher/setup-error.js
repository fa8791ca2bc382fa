/** Something about the machine that the user can put right. It is printed without a stack trace. */
export class SetupError extends Error {}

/** @param {unknown} error */
export function reportSetupError(error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
