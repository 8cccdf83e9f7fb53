import { Store } from '../domain/Store.ts';
import { defaultLayout, editNode, type LayoutNode } from './layout.ts';
import { MAX_BYTES, readLayout, writeLayout } from './layoutFile.ts';
import { fromHash, isLayoutHash } from './shareLink.ts';

/** What the workspace needs of the browser. */
export interface Host {
  load(): string | null;
  save(text: string): void;
  hash(): string;
  clearHash(): void;
  /** Reports a new address, and a layout that another tab has saved. Returns how to stop. */
  watch(onHash: () => void, onStored: () => void): () => void;
}

interface State {
  readonly layout: LayoutNode;
  /** While a shared layout is on screen: the visitor's own. Nothing is saved meanwhile. */
  readonly own?: LayoutNode | undefined;
  /** A stored layout that cannot be read. Nothing is saved over it. */
  readonly unreadable?: { readonly text: string; readonly problem: string } | undefined;
  readonly problem?: string | undefined;
  /** The last step that threw something away, until the next edit. */
  readonly undoable?: { readonly done: string; readonly before: LayoutNode } | undefined;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The layout on screen, and the rules by which it is stored, shared and replaced. */
export class Workspace extends Store<State> {
  constructor(private readonly host: Host) {
    super({ layout: defaultLayout() });
    this.openStored();
    this.openLink();
  }

  watch(): () => void {
    return this.host.watch(
      () => this.openLink(),
      () => this.openStored(),
    );
  }

  edit(id: number, change: (node: LayoutNode) => Partial<LayoutNode>): void {
    this.show(editNode(this.getState().layout, id, change));
  }

  choose(id: number, choices: Partial<LayoutNode['services']>): void {
    this.edit(id, ({ services }) => ({ services: { ...services, ...choices } }));
  }

  remove(node: LayoutNode, parentId: number): void {
    const without = ({ children }: LayoutNode) => ({ children: children.filter(({ id }) => id !== node.id) });
    this.show(editNode(this.getState().layout, parentId, without), `Removed ${node.name}.`);
  }

  reset(): void {
    this.show(defaultLayout(), 'The layout was reset.');
  }

  async importFile(file: File): Promise<void> {
    try {
      // One byte past the limit is enough to refuse a file, however large it is.
      this.show(readLayout(await file.slice(0, MAX_BYTES + 1).arrayBuffer()), `Imported ${file.name}.`);
    } catch (error) {
      this.setState({ problem: `${file.name} was not imported — ${messageOf(error)}` });
    }
  }

  undo(): void {
    const { undoable } = this.getState();
    if (undoable) this.show(undoable.before);
  }

  keepShared(): void {
    const { layout } = this.getState();
    this.leaveShared();
    this.show(layout, 'The shared layout is now yours.');
  }

  leaveShared(): void {
    this.host.clearHash();
    this.closeShared();
  }

  overwriteUnreadable(): void {
    this.setState({ unreadable: undefined });
    this.save();
  }

  dismiss(): void {
    this.setState({ problem: undefined, undoable: undefined });
  }

  private show(layout: LayoutNode, done?: string): void {
    const undoable = done ? { done, before: this.getState().layout } : undefined;
    this.setState({ layout, undoable, problem: undefined });
    this.save();
  }

  private save(): void {
    const { layout, own, unreadable } = this.getState();
    try {
      if (!own && !unreadable) this.host.save(writeLayout(layout));
    } catch (error) {
      this.setState({
        problem: `This browser did not save the layout. Export it to keep it. ${messageOf(error)}`,
      });
    }
  }

  private openStored(): void {
    let text: string | null = null;
    try {
      text = this.host.load();
      if (text === null) return;
      this.setState({ [this.getState().own ? 'own' : 'layout']: readLayout(text), unreadable: undefined });
    } catch (error) {
      // Where storage is switched off there is nothing to protect; the first save will say so.
      if (text !== null) this.setState({ unreadable: { text, problem: messageOf(error) } });
    }
  }

  private openLink(): void {
    const hash = this.host.hash();
    try {
      if (!isLayoutHash(hash)) this.closeShared();
      else {
        const shared = fromHash(hash);
        this.setState(({ layout, own }) => ({
          layout: shared,
          own: own ?? layout,
          undoable: undefined,
          problem: undefined,
        }));
      }
    } catch (error) {
      this.setState({ problem: `The link was not opened — ${messageOf(error)}` });
    }
  }

  private closeShared(): void {
    const { own } = this.getState();
    if (own) this.setState({ layout: own, own: undefined, undoable: undefined });
  }
}
