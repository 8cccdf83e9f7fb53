/** Places a graph's boxes and arrows. */
import { type GraphNode, markOf } from './dependencyGraph.js';

export interface Placed {
  readonly node: GraphNode;
  readonly parent: Placed | undefined;
  readonly x: number;
  readonly y: number;
}

export interface Drawing {
  /** `across` puts dependencies to the right. `down` indents them, for a pane that is too narrow for that. */
  readonly direction: 'across' | 'down';
  readonly boxes: readonly Placed[];
  readonly boxWidth: number;
  readonly boxHeight: number;
  readonly width: number;
  readonly height: number;
}

export const MARGIN = 12;
const ACROSS = { minWidth: 140, maxWidth: 200, height: 42, gapX: 24, gapY: 8 };
const DOWN = { minWidth: 200, maxWidth: 340, height: 26, indent: 22, gapY: 5 };

const depthOf = ({ deps }: GraphNode): number => Math.max(-1, ...deps.map(depthOf)) + 1;

/** The way to a fault or an override comes first, so that it is in sight. */
const inOrder = ({ deps }: GraphNode): GraphNode[] => [
  ...deps.filter(markOf),
  ...deps.filter((dep) => !markOf(dep)),
];

export function draw(root: GraphNode, paneWidth: number): Drawing {
  const depth = depthOf(root);
  const room = paneWidth - 2 * MARGIN;
  const widthAcross = Math.floor((room - depth * ACROSS.gapX) / (depth + 1));
  const isAcross = widthAcross >= ACROSS.minWidth;
  const { minWidth, maxWidth, height: boxHeight, gapY } = isAcross ? ACROSS : DOWN;
  const boxWidth = Math.max(
    minWidth,
    Math.min(maxWidth, isAcross ? widthAcross : room - depth * DOWN.indent),
  );
  const step = isAcross ? boxWidth + ACROSS.gapX : DOWN.indent;

  const boxes: Placed[] = [];
  let y = 0;
  (function place(node: GraphNode, parent?: Placed): void {
    const standsBesideParent = isAcross && boxes.at(-1) === parent;
    if (parent && !standsBesideParent) y += boxHeight + gapY;
    const box = { node, parent, x: parent ? parent.x + step : MARGIN, y };
    boxes.push(box);
    for (const dep of inOrder(node)) place(dep, box);
  })(root);

  const [width, height] = [depth * step + boxWidth + 2 * MARGIN, y + boxHeight + MARGIN];
  return { direction: isAcross ? 'across' : 'down', boxes, boxWidth, boxHeight, width, height };
}

/** The SVG path of an arrow. */
export function arrow({ direction, boxWidth, boxHeight }: Drawing, from: Placed, to: Placed): string {
  const turn = `V${to.y + boxHeight / 2 - 5} q0 5 5 5`;
  const start =
    direction === 'down'
      ? `M${from.x + 9} ${from.y + boxHeight} ${turn}`
      : `M${from.x + boxWidth} ${from.y + boxHeight / 2} ${from.y === to.y ? '' : `h4 q5 0 5 5 ${turn}`}`;
  return `${start} H${to.x - 1} m-4 -4 l4 4 l-4 4`;
}
