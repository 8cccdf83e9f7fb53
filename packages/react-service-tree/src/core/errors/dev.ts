function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
}

/**
 * Development code stands behind `DEV && process.env.NODE_ENV !== 'production'`. Bundlers drop it for the
 * second half. Without a bundler, the first half spares the slow read of a `process` that may not exist.
 */
export const DEV: boolean = /* @__PURE__ */ isDevelopment();

export const warn = (text: string): void => console.warn(`react-service-tree: ${text}`);
