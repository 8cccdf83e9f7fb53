/** Bundlers replace `process.env.NODE_ENV`, which drops development checks and hints from production. */
declare const process: { env: { NODE_ENV?: string } };
