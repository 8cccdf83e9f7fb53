import { type CSSProperties, memo, type NamedExoticComponent, type ReactElement } from 'react';
import { colors, styles, type Tone, tones } from '../look/theme.js';

export const ROW_HEIGHT = 26;
const INDENT = 14;
/** Deeper levels are indented no further, so that their names stay in sight. */
const MAX_INDENTS = 8;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

const item: CSSProperties = {
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  height: ROW_HEIGHT,
  paddingRight: 8,
  cursor: 'pointer',
  userSelect: 'none',
};
const selected: CSSProperties = {
  background: tones.accent.wash,
  boxShadow: `inset 3px 0 ${tones.accent.ink}`,
};
const toggle: CSSProperties = {
  flex: 'none',
  width: 20,
  lineHeight: `${ROW_HEIGHT}px`,
  textAlign: 'center',
  color: colors.muted,
};

function Badge({ tone, title, children }: { tone: Tone; title: string; children: string }): ReactElement {
  const { ink, wash } = tones[tone];
  return (
    <div
      role="img"
      aria-label={title}
      title={title}
      style={{ flex: 'none', padding: '0 6px', borderRadius: 9, background: wash, color: ink, fontSize: 11 }}
    >
      {children}
    </div>
  );
}

/** Plain values and stable functions, so that a look at 500 providers renders only those that changed. */
interface TreeItemProps {
  domId: string;
  id: number;
  name: string;
  level: number;
  position: number;
  siblings: number;
  overrides: number;
  errors: number;
  hiddenErrors: number;
  isOpen: boolean | undefined;
  isMatch: boolean;
  isSelected: boolean;
  onSelect: (id: number) => void;
  onToggle: (id: number) => void;
}

export const TreeItem: NamedExoticComponent<TreeItemProps> = memo(function TreeItem(props) {
  const { id, name, level, overrides, errors, hiddenErrors, isOpen, isSelected } = props;
  const overrideText = count(overrides, 'override');
  const errorText = count(errors, 'error');
  const hiddenText = `${count(hiddenErrors, 'error')} below`;
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the tree keeps the focus, and names its active item
    // biome-ignore lint/a11y/useKeyWithClickEvents: the tree handles the keys
    <div
      role="treeitem"
      id={props.domId}
      aria-level={level}
      aria-posinset={props.position}
      aria-setsize={props.siblings}
      aria-expanded={isOpen}
      aria-selected={isSelected}
      style={{
        ...item,
        ...(isSelected && selected),
        paddingLeft: 4 + Math.min(level - 1, MAX_INDENTS) * INDENT,
      }}
      onClick={() => props.onSelect(id)}
    >
      <span aria-hidden="true" style={toggle} onClick={() => isOpen !== undefined && props.onToggle(id)}>
        {isOpen !== undefined && (isOpen ? '▾' : '▸')}
      </span>
      <span
        title={name}
        style={{ ...styles.oneLine, flex: 1, color: props.isMatch ? undefined : colors.muted }}
      >
        {name}
      </span>
      {overrides > 0 && <Badge tone="override" title={overrideText}>{`↻ ${overrides}`}</Badge>}
      {errors > 0 && <Badge tone="fault" title={errorText}>{`✕ ${errors}`}</Badge>}
      {hiddenErrors > 0 && <Badge tone="fault" title={hiddenText}>{`✕ ${hiddenErrors} below`}</Badge>}
    </div>
  );
});
