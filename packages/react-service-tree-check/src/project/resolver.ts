import { ResolverFactory } from 'oxc-resolver';
import { workspacePackages } from './workspaces.ts';

/** What an import leads to. */
export type Target =
  | { kind: 'source'; path: string }
  | { kind: 'package'; name: string }
  | { kind: 'asset' }
  | { kind: 'unresolved' };

export const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const ASSET = /\?|\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wasm)$/;
const PACKAGE = /^(@[^/]+\/[^/]+|\w[^/]*)(.*)$/;

/** Resolves imports as a bundler would, with tsconfig paths and workspaces. */
export function createResolver(folder: string): (importer: string, request: string) => Target {
  const workspace = workspacePackages(folder);
  const resolver = new ResolverFactory({
    tsconfig: 'auto',
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mts', '.mjs'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
    },
    conditionNames: ['source', 'development', 'browser', 'import'],
    mainFields: ['source', 'module', 'main'],
  });

  function inWorkspace(home: string, request: string, subpath: string): string | undefined {
    const found = [request, `.${subpath}`, `./src${subpath}`].flatMap(
      (attempt) => resolver.sync(home, attempt).path ?? [],
    );
    // A package's manifest often names its build, which may be absent or stale.
    return found.find((path) => !/^[\\/](dist|build|lib)[\\/]/.test(path.slice(home.length))) ?? found[0];
  }

  return (importer, request) => {
    const [, name, subpath = ''] = PACKAGE.exec(request) ?? [];
    // The check knows these by their rules, even where their source is at hand.
    if (name === 'react-service-tree' || name === 'react') return { kind: 'package', name: request };
    if (ASSET.test(request)) return { kind: 'asset' };
    const home = name && workspace.get(name);
    let { path } = resolver.resolveFileSync(importer, request);
    if (home && !path?.startsWith(`${home}/src`)) path = inWorkspace(home, request, subpath) ?? path;
    if (!path) return name && !home ? { kind: 'package', name: request } : { kind: 'unresolved' };
    if (/[\\/]node_modules[\\/]/.test(path)) return { kind: 'package', name: request };
    return SOURCE_FILE.test(path) ? { kind: 'source', path } : { kind: 'unresolved' };
  };
}
