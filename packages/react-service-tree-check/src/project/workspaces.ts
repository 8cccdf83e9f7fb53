import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse as parseYaml } from 'yaml';
import { CheckError } from './CheckError.ts';
import { readText } from './text.ts';

interface Manifest {
  name?: string;
  packages?: string[];
  workspaces?: string[] | { packages?: string[] };
}

function readManifest(path: string): Manifest | undefined {
  if (!existsSync(path)) return undefined;
  const text = readText(path);
  try {
    return path.endsWith('.json') ? JSON.parse(text) : parseYaml(text);
  } catch (error) {
    throw new CheckError(`${path} does not parse: ${(error as Error).message}`);
  }
}

/** The folder of each package in the workspace around `folder`, by name. Nothing has to be installed. */
export function workspacePackages(folder: string): Map<string, string> {
  const workspaces = readManifest(join(folder, 'package.json'))?.workspaces;
  const patterns =
    readManifest(join(folder, 'pnpm-workspace.yaml'))?.packages ??
    (Array.isArray(workspaces) ? workspaces : workspaces?.packages);
  if (!patterns) return dirname(folder) === folder ? new Map() : workspacePackages(dirname(folder));
  const manifests = globSync(
    patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`),
    { cwd: folder, absolute: true, ignore: ['**/node_modules'] },
  );
  return new Map(manifests.map((path) => [readManifest(path)?.name ?? path, dirname(path)]));
}
