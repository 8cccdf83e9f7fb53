/**
 * Follows needs up the render graph. Each pair of a place and a need is visited once, which ends recursion.
 * The way from a slot to the top of its component is climbed once too, and serves every use of that component.
 */
import { entryOf } from '../graph/ids.ts';
import type { Place } from '../graph/places.ts';
import type { Need, Needs } from './needs.ts';
import { type Outcome, unknown } from './outcomes.ts';
import { type Stretch, stretchThrough } from './stretches.ts';

/** Why a failure further up may never happen: a condition on the way, or a doubt. */
export type Hazard = { kind: 'condition' } | { kind: 'doubt'; reason: string };

/** A need that has come to a place, on the way to a root. */
export interface Step {
  readonly place: Place;
  readonly need: Need;
  readonly below: Link[];
  /** At the top of a path: how the need ends. */
  end?: Outcome;
}

/** The way from a lower step to a higher one: the hazard at the lower one's place, and the stretch after it. */
export interface Link {
  readonly step: Step;
  readonly hazard: Hazard | undefined;
  readonly stretch: Stretch;
}

/** A need as it leaves a place, and the worst hazard that it met there. */
type Onward = (need: Need, hazard: Hazard | undefined) => void;

/** The ways out of a slot that end at one owner, and the passages that wait for them. */
interface Exits {
  readonly found: Parameters<Onward>[];
  readonly waiting: Onward[];
}

const NO_OUTLET = unknown('The check sees no outlet in a route above it');
const CONDITION: Hazard = { kind: 'condition' };
const worse = (a: Hazard | undefined, b: Hazard | undefined): Hazard | undefined =>
  a?.kind === 'doubt' ? a : (b ?? a);
const isTop = ({ role }: Place): boolean => role.kind === 'root' || role.kind === 'lost';

function hazardAt({ role }: Place, need: Need): Hazard | undefined {
  if (role.kind === 'doubt') return role;
  if (role.kind !== 'condition') return undefined;
  if (!role.tests.length || need.outcome) return CONDITION;
  const keys = [need.key, ...need.lookups.map(({ query }) => query.key)];
  const tested = role.tests.find(({ query }) => query && keys.includes(query.key));
  return tested
    ? { kind: 'doubt', reason: `it is only rendered after a test for ${tested.query?.key.label}` }
    : CONDITION;
}

export class Climb {
  readonly steps: Step[] = [];
  readonly #needs: Needs;
  readonly #tasks: (() => void)[] = [];
  readonly #waitingForOutlets = new Set<Step>();
  readonly #stretches = new Map<Place, Stretch[]>();
  readonly #stepsOf = new Map<Need, Map<Place, Step>>();
  readonly #slotClimbs = new Map<Place, Map<Need, (owner: Place | undefined) => Exits>>();

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The first step of a need, with all that follows from it. */
  from(place: Place, need: Need): Step {
    const step = this.#stepAt(place, need);
    for (const task of this.#tasks) task();
    this.#tasks.length = 0;
    for (const waiting of this.#waitingForOutlets) waiting.end = NO_OUTLET;
    this.#waitingForOutlets.clear();
    return step;
  }

  #stepAt(place: Place, need: Need): Step {
    return entryOf(
      entryOf(this.#stepsOf, need, () => new Map()),
      place,
      () => {
        const step: Step = { place, need, below: [] };
        this.steps.push(step);
        if (place.role.kind === 'passage' && place.role.slot.role.kind === 'outlet')
          this.#waitingForOutlets.add(step);
        this.#cross(place, need, (left, hazard) => {
          this.#waitingForOutlets.delete(step);
          const link = (stretch: Stretch, need: Need): unknown =>
            this.#stepAt(stretch.end, need).below.push({ step, hazard, stretch });
          if (left.outcome && (isTop(place) || left.outcome.verdict === 'unknown')) step.end = left.outcome;
          else if (left.lender && isTop(place))
            link({ end: left.lender, isEmpty: true, hasCondition: false }, this.#needs.lent(left));
          else for (const stretch of this.#stretchesFrom(place)) link(stretch, left);
        });
        return step;
      },
    );
  }

  #stretchesFrom(place: Place): Stretch[] {
    return entryOf(this.#stretches, place, () => place.parents.map(stretchThrough));
  }

  /** Calls `onward` for each way in which `need` can come out above `place`. */
  #cross(place: Place, need: Need, onward: Onward): void {
    const { role } = place;
    this.#tasks.push(() => {
      if (role.kind !== 'passage') return onward(this.#needs.above(need, role), hazardAt(place, need));
      const climbs = entryOf(this.#slotClimbs, role.slot, () => new Map());
      const exitsAt = entryOf(climbs, need, () => this.#climbSlot(role.slot, need));
      for (const exits of [exitsAt(role.owner), exitsAt(undefined)]) {
        exits.waiting.push(onward);
        for (const exit of exits.found) onward(...exit);
      }
    });
  }

  /** Gives the exits by owner. Those with none end at another root, and hold for every owner. */
  #climbSlot(slot: Place, start: Need): (owner: Place | undefined) => Exits {
    const exits = new Map<Place | undefined, Exits>();
    const exitsAt = (owner: Place | undefined): Exits =>
      entryOf(exits, owner, () => ({ found: [], waiting: [] }));
    const seen = new Map<Need, Map<Place, (Hazard['kind'] | undefined)[]>>();
    const leave = (owner: Place | undefined, ...exit: Parameters<Onward>): void => {
      exitsAt(owner).found.push(exit);
      for (const onward of exitsAt(owner).waiting) onward(...exit);
    };
    const visit = (place: Place, need: Need, hazard: Hazard | undefined): void => {
      const hazards = entryOf(
        entryOf(seen, need, () => new Map()),
        place,
        () => [],
      );
      if (hazards.includes(hazard?.kind)) return;
      hazards.push(hazard?.kind);
      const isOwner = slot.role.kind === 'slot' ? place === slot.role.owner : place.role.kind === 'route';
      if (isOwner) this.#tasks.push(() => leave(place, need, hazard));
      // An outlet with no route above it shows nothing.
      else if (slot.role.kind === 'slot' || place.role.kind !== 'root') {
        this.#cross(place, need, (left, met) => {
          if (isTop(place)) leave(undefined, left, hazard);
          for (const { end, hasCondition } of this.#stretchesFrom(place))
            visit(end, left, worse(worse(hazard, hasCondition ? CONDITION : undefined), met));
        });
      }
    };
    visit(slot, start, undefined);
    return exitsAt;
  }
}
