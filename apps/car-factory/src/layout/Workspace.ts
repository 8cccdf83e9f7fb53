import { isolated } from '../domain/isolated.ts';
import { Signal } from '../domain/Signal.ts';
import { Store } from '../domain/Store.ts';
import type { Town } from '../domain/towns.ts';
import type { Choices } from './choices.ts';
import type { Host } from './Host.ts';
import { createChild, defaultLayout, editNode, type LayoutNode, MAX_NODES, nodesOf } from './layout.ts';
import { MAX_BYTES, readLayout, writeLayout } from './layoutFile.ts';
import { keepIds, revert } from './merge.ts';
import { fromHash, isLayoutHash } from './shareLink.ts';

/** Something that the visitor did which threw work away. */
interface Step {
  readonly done: string;
  readonly before: LayoutNode;
  readonly after: LayoutNode;
  /** The node that undoing it brings back. */
  readonly lost: LayoutNode;
}

export interface WorkspaceState {
  readonly layout: LayoutNode;
  /** The node that the visitor last touched. It may be gone. */
  readonly touchedId?: number;
  /** While a shared layout is on screen: the visitor's own, and its steps. Nothing is saved meanwhile. */
  readonly own?: Pick<WorkspaceState, 'layout' | 'undoable'> | undefined;
  /** A stored layout that cannot be read. Nothing is saved over it. */
  readonly unreadable?: { readonly text: string; readonly problem: string } | undefined;
  readonly storage: 'working' | 'refusing';
  readonly problem?: string | undefined;
  /** Oldest first. Plain edits do not end them: Undo takes a step back, and keeps the edits since. */
  readonly undoable: readonly Step[];
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The layout on screen, and the rules by which it is stored, shared and replaced. */
export class Workspace extends Store<WorkspaceState> {
  /** Says in words what is about to change the layout. */
  readonly actions = new Signal<string>();
  /** Of every node that has been on screen: a service is disposed after its node has gone. */
  private readonly names = new Map<number, string>();
  /** What storage held when this tab last read or wrote it. */
  private storedText: string | null = null;

  constructor(private readonly host: Host) {
    super({ layout: defaultLayout(), storage: 'working', undoable: [] });
    this.rememberNames(this.getState().layout);
    this.openStored();
    this.openLink();
  }

  watch(): () => void {
    return this.host.watch(
      () => this.openLink(),
      () => this.openStored(),
    );
  }

  nameOf(id: number): string {
    return this.names.get(id) ?? '';
  }

  touch(id: number): void {
    if (id !== this.getState().touchedId) this.setState({ touchedId: id });
  }

  rename(id: number, name: string): void {
    this.edit(id, 'renamed', () => ({ name }));
  }

  choose<Setting extends keyof Choices>(id: number, setting: Setting, choice: Choices[Setting]): void {
    this.edit(id, `${setting} set to “${choice}”`, ({ services }) => ({
      services: { ...services, [setting]: choice },
    }));
  }

  setNightShift(id: number, nightShift: boolean): void {
    this.edit(id, nightShift ? 'joined the night shift' : 'left the night shift', () => ({ nightShift }));
  }

  setPaused(id: number, paused: boolean): void {
    this.edit(id, paused ? 'paused' : 'resumed', () => ({ paused }));
  }

  setTown(id: number, town: Town['name']): void {
    this.edit(id, `turned to ${town}`, () => ({ town }));
  }

  /** Returns the new node, unless the layout is full or another tab has removed the parent. */
  addChild(id: number): LayoutNode | undefined {
    const layout = this.latest();
    const nodes = nodesOf(layout);
    const parent = nodes.find((node) => node.id === id);
    if (!parent || nodes.length >= MAX_NODES) return undefined;
    const child = createChild(layout, parent);
    this.edit(id, 'node added', ({ children }) => ({ children: [...children, child] }));
    return child;
  }

  remove(node: LayoutNode, parentId: number): void {
    const without = ({ children }: LayoutNode) => ({ children: children.filter(({ id }) => id !== node.id) });
    this.replace(`Removed ${isolated(node.name)}`, editNode(this.latest(), parentId, without), node);
  }

  reset(): void {
    this.replace('The layout was reset', defaultLayout());
  }

  async importFile(file: File): Promise<void> {
    try {
      // One byte past the limit is enough to refuse a file, however large it is.
      this.replace(
        `Imported ${isolated(file.name)}`,
        readLayout(await file.slice(0, MAX_BYTES + 1).arrayBuffer()),
      );
    } catch (error) {
      this.setState({ problem: `${isolated(file.name)} was not imported — ${messageOf(error)}` });
    }
  }

  undo(): void {
    const { undoable } = this.getState();
    const step = undoable.at(-1);
    if (!step) return;
    const layout = revert(step.before, step.after, this.latest());
    if (nodesOf(layout).length > MAX_NODES) {
      this.setState({
        problem: `Nothing was undone: with what has been added since, there would be over ${MAX_NODES} nodes. Remove some in another tab first.`,
      });
      return;
    }
    this.change(`Undone: ${step.done}`, { layout, undoable: undoable.slice(0, -1), touchedId: step.lost.id });
  }

  keepShared(): void {
    const { layout } = this.getState();
    this.leaveShared();
    this.replace('The shared layout is now yours', layout);
    this.touch(this.getState().layout.id);
  }

  leaveShared(): void {
    this.host.clearHash();
    this.closeShared();
  }

  overwriteUnreadable(): void {
    this.setState({ unreadable: undefined });
    this.save();
  }

  dismissProblem(): void {
    this.setState({ problem: undefined });
  }

  dismissUndo(): void {
    this.setState({ undoable: [] });
  }

  /** A tab that was asleep has missed its storage events, and must not save over what it has not seen. */
  private latest(): LayoutNode {
    this.openStored();
    return this.getState().layout;
  }

  private edit(id: number, what: string, edit: (node: LayoutNode) => Partial<LayoutNode>): void {
    const layout = editNode(this.latest(), id, edit);
    this.change(`${isolated(this.nameOf(id))}: ${what}`, { layout, touchedId: id });
  }

  private replace(done: string, after: LayoutNode, lost?: LayoutNode): void {
    const before = this.latest();
    const { undoable } = this.getState();
    if (writeLayout(before) === writeLayout(after)) {
      // A second Reset throws nothing away, so Undo must still lead to what the first one did.
      this.change(done, { layout: before });
    } else {
      this.change(done, {
        layout: after,
        undoable: [...undoable, { done, before, after, lost: lost ?? before }],
      });
    }
  }

  private change(action: string, state: Partial<WorkspaceState> & { layout: LayoutNode }): void {
    this.show(action, { ...state, problem: undefined });
    this.save();
  }

  private show(action: string, state: Partial<WorkspaceState> & { layout: LayoutNode }): void {
    this.rememberNames(state.layout);
    this.actions.emit(action);
    this.setState(state);
  }

  private rememberNames(layout: LayoutNode): void {
    for (const { id, name } of nodesOf(layout)) this.names.set(id, name);
  }

  private save(): void {
    const { layout, own, unreadable, storage } = this.getState();
    if (own || unreadable) return;
    try {
      const text = writeLayout(layout);
      this.host.save(text);
      this.storedText = text;
      if (storage === 'refusing') this.setState({ storage: 'working' });
    } catch {
      this.setState({ storage: 'refusing' });
    }
  }

  private openStored(): void {
    const text = this.load();
    if (text === null || text === this.storedText) return;
    this.storedText = text;
    try {
      const stored = readLayout(text);
      const { own, layout } = this.getState();
      if (own) this.setState({ own: { ...own, layout: keepIds(stored, own.layout) }, unreadable: undefined });
      else
        this.show('Another tab changed the layout', {
          layout: keepIds(stored, layout),
          unreadable: undefined,
        });
    } catch (error) {
      this.setState({ unreadable: { text, problem: messageOf(error) } });
    }
  }

  private load(): string | null {
    try {
      return this.host.load();
    } catch {
      this.setState({ storage: 'refusing' });
      return null;
    }
  }

  private openLink(): void {
    const hash = this.host.hash();
    try {
      if (!isLayoutHash(hash)) this.closeShared();
      else {
        const { layout, undoable, own = { layout, undoable } } = this.getState();
        this.show('A link was opened', { layout: fromHash(hash), own, undoable: [], problem: undefined });
      }
    } catch (error) {
      this.setState({ problem: `The link was not opened — ${messageOf(error)}` });
    }
  }

  private closeShared(): void {
    const { own } = this.getState();
    if (own) this.show('Back to your own layout', { ...own, own: undefined, touchedId: own.layout.id });
  }
}

/** The node that was last touched. Failing that, the first region, which shows an override best. */
export function touchedNode({ layout, touchedId }: WorkspaceState): LayoutNode {
  return nodesOf(layout).find(({ id }) => id === touchedId) ?? layout.children[0] ?? layout;
}
