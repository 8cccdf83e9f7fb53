import type * as workloads from './workloads.ts';

/** The workloads on each build of this library, by its name in the tables. copies.ts writes the file that is used. */
export const versions: Record<string, typeof workloads> = {};
