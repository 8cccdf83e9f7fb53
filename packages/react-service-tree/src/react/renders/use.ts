import * as React from 'react';

/** React 18 lacks it. Looked up so that no bundler reports a missing export. */
export const use = /* @__PURE__ */ Reflect.get(React, 'use') as typeof React.use | undefined;
