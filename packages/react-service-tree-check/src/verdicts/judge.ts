/** Carries the outcomes at the tops of the paths back down to the reads. */
import type { Read } from '../graph/places.ts';
import { Climb, type Link, type Step } from './climb.ts';
import { Needs } from './needs.ts';
import { type Outcome, unknown, type Verdict } from './outcomes.ts';

export interface Judgement extends Outcome {
  /** The components and hooks from the top down to the read, on one path with this outcome. */
  readonly path: () => string[];
}

/** An outcome that a step can lead to, and the next step on the way to it. */
type Leads = Map<Step, { outcome: Outcome; next?: Step }>;

const MAX_PATH = 100;

/** Adds every step below those in `leads`, except past a link that `blocks` turns down. */
function spread(leads: Leads, blocks?: (link: Link, next: Step, outcome: Outcome) => boolean): Leads {
  for (const [next, { outcome }] of leads) {
    for (const link of next.below) {
      if (!leads.has(link.step) && !blocks?.(link, next, outcome)) leads.set(link.step, { outcome, next });
    }
  }
  return leads;
}

/** Whether a link has a condition on something that can also be rendered where its need is met. */
function mayBeRuledOut({ step, hazard, stretch }: Link, next: Step, mayPass: Leads): boolean {
  if (stretch.hasCondition && mayPass.has(next)) return true;
  return (
    !!hazard &&
    (mayPass.has(step) || step.below.some((link) => link.stretch.isEmpty && mayPass.has(link.step)))
  );
}

function pathFrom(first: Step, nextOf: (step: Step) => Step | undefined): string[] {
  const names: string[] = [];
  for (let step: Step | undefined = first; step && names.length < MAX_PATH; step = nextOf(step)) {
    const { role } = step.place;
    if (role.kind === 'root') return names.reverse();
    const named = role.kind === 'passage' ? role.owner.role : role;
    if (named.kind === 'function' && named.name) names.push(named.name);
  }
  return ['…', ...names.reverse()];
}

/** Judges each read. One that no path from any root leads to gets no judgement. */
export function judge(reads: readonly Read[]): Map<Read, Judgement> {
  const needs = new Needs();
  const climb = new Climb(needs);
  const starts = reads.map((read) => read.query && climb.from(read.place, needs.of(read.query)));
  const ends = (...verdicts: Verdict[]): Leads => {
    const leads: Leads = new Map();
    for (const step of climb.steps) {
      const outcome = step.end;
      if (outcome && verdicts.includes(outcome.verdict)) leads.set(step, { outcome });
    }
    return leads;
  };

  const mayPass = spread(ends('provided', 'unknown'));
  const doubts = ends('unknown');
  // What fails on one path and not on another may, by its conditions, only ever be rendered on the good one.
  const missing = spread(ends('missing'), (link, next, { reason }) => {
    const { step, hazard } = link;
    if (hazard?.kind !== 'doubt' && !mayBeRuledOut(link, next, mayPass)) return false;
    const why = hazard?.kind === 'doubt' ? hazard.reason : 'a condition may rule that path out';
    if (!doubts.has(step)) doubts.set(step, { outcome: unknown(`${reason} on one path, but ${why}`), next });
    return true;
  });

  spread(doubts);

  const nextOf = (step: Step): Step | undefined => (missing.get(step) ?? doubts.get(step))?.next;
  const judgements = new Map<Read, Judgement>();
  for (const [index, read] of reads.entries()) {
    const start = starts[index];
    const leads = [missing, doubts, mayPass].find((leads) => start && leads.has(start));
    let outcome = start ? leads?.get(start)?.outcome : unknown('The check cannot tell which key is read');
    if (!outcome) continue;
    if (outcome.verdict === 'missing' && read.ifAbsent === 'copes' && read.query?.key.kind === 'context') {
      outcome = unknown(`${outcome.reason} on one path, but the code tests for that`);
    }
    const path = (): string[] => (start && leads !== mayPass ? pathFrom(start, nextOf) : []);
    judgements.set(read, { ...outcome, path });
  }
  return judgements;
}
