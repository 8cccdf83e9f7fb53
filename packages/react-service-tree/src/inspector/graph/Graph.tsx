import type { CSSProperties, ReactElement } from 'react';
import type { Query } from '../../core/keys/types.js';
import type { Version } from '../../core/scopes/version.js';
import { statusLooks } from '../look/Mark.js';
import { Pane } from '../look/Pane.js';
import { colors, styles, tones } from '../look/theme.js';
import { explainAt } from '../reports/explain.js';
import { isFaulty } from '../reports/health.js';
import { idOf } from '../reports/scopes.js';
import { dependencyGraph, type GraphNode, MAX_NODES } from './dependencyGraph.js';

const [WIDTH, HEIGHT, GAP_X, GAP_Y, MARGIN] = [152, 42, 24, 8, 12];

const leftOf = ({ column }: GraphNode): number => MARGIN + column * (WIDTH + GAP_X);
const topOf = ({ row }: GraphNode): number => row * (HEIGHT + GAP_Y);

function toneOf({ role, status }: GraphNode): { ink: string; wash: string } | undefined {
  if (role === 'missing' || role === 'cycle' || (status && isFaulty(status))) return tones.fault;
  return role === 'override' || role === 'rebuilt' ? tones.override : undefined;
}

function Arrow({ from, to }: { from: GraphNode; to: GraphNode }): ReactElement {
  const [x1, y1, x2, y2] = [
    leftOf(from) + WIDTH,
    topOf(from) + HEIGHT / 2,
    leftOf(to),
    topOf(to) + HEIGHT / 2,
  ];
  const bend = y1 === y2 ? '' : `h4 q5 0 5 5 V${y2 - 5} q0 5 5 5`;
  const tone = toneOf(to);
  return (
    <path
      d={`M${x1} ${y1} ${bend} H${x2 - 1} m-4 -4 l4 4 l-4 4`}
      style={{ fill: 'none', stroke: tone?.ink ?? colors.edge, strokeWidth: tone ? 2 : 1 }}
    />
  );
}

function Box({ node }: { node: GraphNode }): ReactElement {
  const { label, detail, role, status, parent } = node;
  const tone = toneOf(node);
  const isOverride = role === 'override';
  const isDashed = role === 'repeat' || role === 'argument' || role === 'missing';
  const look = status && statusLooks[status];
  const description = [label, detail, status, parent && `needed by ${parent.label}`]
    .filter(Boolean)
    .join(', ');
  const style: CSSProperties = {
    position: 'absolute',
    left: leftOf(node),
    top: topOf(node),
    width: WIDTH,
    height: HEIGHT,
    boxSizing: 'border-box',
    margin: 0,
    padding: '3px 7px',
    border: `1px ${isDashed ? 'dashed' : 'solid'} ${tone?.ink ?? colors.edge}`,
    borderRadius: 7,
    background: (isOverride ? tone?.ink : tone?.wash) ?? colors.surface,
    color: isOverride ? colors.surface : colors.text,
  };
  return (
    <li aria-label={description} title={description} style={style}>
      <div style={{ ...styles.oneLine, ...styles.code, fontWeight: 600 }}>
        {look && (
          <span aria-hidden="true" style={{ color: isOverride ? undefined : tones[look.tone].ink }}>
            {look.sign}{' '}
          </span>
        )}
        {label}
      </div>
      <div
        style={{
          ...styles.oneLine,
          fontSize: 11,
          color: isOverride ? undefined : (tone?.ink ?? colors.muted),
        }}
      >
        {detail}
      </div>
    </li>
  );
}

/** Why a provider gives the instance that it does, in words and as a drawing. */
export function Graph({ version, service }: { version: Version; service: Query | undefined }): ReactElement {
  if (!service) return <div style={styles.empty}>There is no service here.</div>;
  const nodes = dependencyGraph(version, service);
  const width = Math.max(...nodes.map(leftOf)) + WIDTH + MARGIN;
  const height = Math.max(...nodes.map(topOf)) + HEIGHT + MARGIN;
  // Arrows from one service share a trunk, so the coloured ones are drawn last.
  const targets = [...nodes].sort((a, b) => Number(!!toneOf(a)) - Number(!!toneOf(b)));
  const keyOf = ({ column, row }: GraphNode): string => `${column} ${row}`;
  return (
    <Pane key={idOf(service)} label="Graph">
      <div style={{ position: 'sticky', left: 0, padding: `10px ${MARGIN}px` }}>
        {explainAt(version, service).summary}
        {nodes.length >= MAX_NODES && ` The drawing stops at ${MAX_NODES} boxes.`}
      </div>
      <div style={{ position: 'relative', width, height }}>
        <svg aria-hidden="true" style={{ position: 'absolute', width, height, maxWidth: 'none' }}>
          {targets.map((node) => node.parent && <Arrow key={keyOf(node)} from={node.parent} to={node} />)}
        </svg>
        <ul
          aria-label={`Dependencies of ${service.label}`}
          style={{ margin: 0, padding: 0, listStyle: 'none' }}
        >
          {nodes.map((node) => (
            <Box key={keyOf(node)} node={node} />
          ))}
        </ul>
      </div>
    </Pane>
  );
}
