// Stands for the native side of React Native: it keeps the tree that the real Fabric renderer commits.
let committed = [];

const clone = (node, props, children) => ({ props: { ...node.props, ...props }, children });

export const fabricUIManager = {
  createNode: (_tag, _name, _root, props) => ({ props, children: [] }),
  cloneNodeWithNewProps: (node, props) => clone(node, props, node.children),
  cloneNodeWithNewChildren: (node) => clone(node, {}, []),
  cloneNodeWithNewChildrenAndProps: (node, props) => clone(node, props, []),
  appendChild: (parent, child) => parent.children.push(child),
  createChildSet: () => [],
  appendChildToSet: (set, child) => set.push(child),
  completeRoot(_root, children) {
    committed = children;
  },
};
export const ReactNativeViewConfigRegistry = {
  get: (name) => ({ uiViewClassName: name, validAttributes: {} }),
};
export const BatchedBridge = { registerCallableModule() {} };
export const ReactFiberErrorDialog = { showErrorDialog: () => true };
export const createAttributePayload = (props) => props;
export const diffAttributePayloads = (_, props) => props;
export const createPublicRootInstance = () => ({});

/** The props of the views that are not hidden. */
export const visibleViews = () => committed.map(({ props }) => props).filter(({ style }) => !style);
