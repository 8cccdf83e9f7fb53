/** The truth that the check is held to: the app is bundled and rendered, with the real React and library. */
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import * as tanstackRouter from '@tanstack/react-router';
import * as tanstackTable from '@tanstack/react-table';
import { build } from 'esbuild';
import * as React from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as reactDom from 'react-dom';
import * as client from 'react-dom/client';
import * as server from 'react-dom/server';
import * as errorBoundary from 'react-error-boundary';
import * as reactRouter from 'react-router';
import * as serviceTree from 'react-service-tree';
import * as config from 'react-service-tree/config';
import * as testing from 'react-service-tree/testing';
import { verdictsByLine } from './project.ts';

const READ =
  /\b(useService|useServices|useServiceStatus|useContext|useLocator|useReload|reload|reset|scope\.getAsync|locator\.get|scope\.get)\(/g;
/** A component on one line, whose name says that it uses what it reads. It is missing only if it throws. */
const USER = /^(const Use\w* = )(.*);( \/\/.*)?$/;
const LOOKUP_ERROR = /^(missing|no-provider|cycle)$/;

/** Has each read tell `observe` its file and line. */
const observing = (folder) => ({
  name: 'observing',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[jt]sx?$/ }, ({ path }) => ({
      loader: 'tsx',
      contents: readFileSync(path, 'utf8')
        .split('\n')
        .map((line, index) => {
          const site = `'${relative(folder, path)}:${index + 1}'`;
          return line
            .replace(READ, `observe(${site}, '$1', (...args) => $1(...args))(`)
            .replace(USER, `$1attempt(${site}, $2);`);
        })
        .join('\n'),
    })),
});

/**
 * Runs the app once for each setting of `window.flags` and each `window.url`, and clicks every button.
 * Says of each `file:line` that ran whether it ever failed, and lists those at which a context gave its default.
 */
export async function reallyRender(folder, { entry = 'main.tsx', flags = 0, urls = ['/'], alias = {} } = {}) {
  const truth = {};
  const bare = new Set();
  const users = new Set();
  const defaults = new Map();
  const createContext = (fallback) => {
    const context = React.createContext(fallback);
    defaults.set(context, fallback);
    return context;
  };
  const roots = [];
  const createRoot = () => {
    roots.push(client.createRoot(document.body.appendChild(document.createElement('div'))));
    return roots.at(-1);
  };
  const packages = {
    react: { ...React, createContext },
    'react/jsx-runtime': jsxRuntime,
    'react-dom': reactDom,
    'react-dom/client': { createRoot },
    'react-dom/server': server,
    'react-error-boundary': errorBoundary,
    'react-router': reactRouter,
    'react-service-tree': serviceTree,
    'react-service-tree/config': config,
    'react-service-tree/testing': testing,
    'tiny-invariant': { __esModule: true, default: assert },
    '@tanstack/react-router': tanstackRouter,
    '@tanstack/react-table': tanstackTable,
    'ui-kit': {
      Card: ({ children }) => children,
      Field: ({ render }) => render({}),
      Provide: ({ context, children }) => React.createElement(context, { value: 1 }, children),
      RouterLayout: reactRouter.Outlet,
      observer: (Component) => React.memo(Component),
      toast: (element) => queueMicrotask(() => createRoot().render(element)),
    },
  };
  const observe =
    (site, name, read) =>
    (...args) => {
      truth[site] ??= 'provided';
      const fail = (error) => {
        if (!LOOKUP_ERROR.test(error.code) || users.has(site)) throw error;
        truth[site] = 'missing';
      };
      try {
        const value = read(...args);
        if (name === 'useContext' && value === defaults.get(args[0])) bare.add(site);
        if (name === 'useContext' && value == null && !users.has(site)) truth[site] = 'missing';
        if (value instanceof Promise && !users.has(site)) return value.catch(fail);
        return value;
      } catch (error) {
        return fail(error);
      }
    };

  const attempt = (site, render) => (props) => {
    users.add(site);
    truth[site] ??= 'provided';
    try {
      return render(props);
    } catch {
      truth[site] = 'missing';
      return null;
    }
  };

  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'cjs',
    jsx: 'automatic',
    logLevel: 'silent',
    alias,
    external: Object.keys(packages),
    plugins: [observing(folder)],
  });
  const start = new Function('require', 'observe', 'attempt', 'module', outputFiles[0].text);
  for (const url of urls) {
    for (let bits = 0; bits < 2 ** flags; bits++) {
      Object.assign(window, {
        url,
        scrollTo() {},
        flags: Array.from({ length: flags }, (_, index) => !!(bits & (1 << index))),
      });
      await React.act(async () => {
        const module = { exports: {} };
        start((name) => ({ ...packages[name] }), observe, attempt, module);
        await module.exports.default;
      });
      // Routers load over several turns.
      if (urls.length > 1) await React.act(() => new Promise((resolve) => setTimeout(resolve)));
      for (const button of document.querySelectorAll('button')) await React.act(async () => button.click());
      await React.act(async () => {
        for (const root of roots.splice(0)) root.unmount();
      });
      document.body.replaceChildren();
    }
  }
  return { truth, bare };
}

/** What the check says, and rendering does not bear out. */
export function wrongClaims({ reads, notices }, { truth, bare }) {
  const siteOf = ({ file, line }) => `${file}:${line}`;
  return [
    // A default is claimed even for code that may never run.
    ...Object.entries(verdictsByLine(reads.filter((read) => !read.byDefault || siteOf(read) in truth)))
      .filter(([site, verdict]) => verdict !== 'unknown' && verdict !== truth[site])
      .map(([site, verdict]) => `${site} is called ${verdict}, but is ${truth[site] ?? 'never run'}`),
    ...reads
      .filter((read) => read.verdict === 'provided' && !read.byDefault && bare.has(siteOf(read)))
      .map((read) => `${siteOf(read)} is said to have a provider, but gets a default`),
    ...notices
      .filter((notice) => !bare.has(siteOf(notice)))
      .map((notice) => `${siteOf(notice)} has a notice, but never gets a default`),
  ];
}
