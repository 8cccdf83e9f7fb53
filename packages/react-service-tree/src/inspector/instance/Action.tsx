import { type ReactElement, useState } from 'react';
import { wraps } from '../../core/bindings/binding.js';
import { reload } from '../../core/features/reload/reload.js';
import { runOf } from '../../core/features/reload/runs.js';
import type { Instance } from '../../core/instances/instance.js';
import { createLocator } from '../../core/scopes/locator.js';
import type { VersionOwner } from '../../core/scopes/version.js';
import { styles } from '../look/theme.js';
import { messageOf } from '../reports/describe.js';
import { type Health, isFaulty } from '../reports/health.js';
import { queryFor } from '../reports/perId.js';
import { idOf, liveVersionOf } from '../reports/scopes.js';

/** The instance that does the work, behind any aliases and decorators. */
const coreOf = (instance: Instance): Instance =>
  wraps(instance.binding) ? coreOf(instance.deps[0] as Instance) : instance;

interface Outcome {
  readonly text: string;
  readonly isFinal: boolean;
  /** How things stood when it became final. It is shown only as long as they stand so. */
  readonly situation?: string;
}

const NO_OUTCOME: Outcome = { text: '', isFinal: false };

/** Changes when the service is bound anew, recovers, fails in another way, or is reloaded by anyone. */
function situationOf(instance: Instance, { status, cause }: Health): string {
  const core = coreOf(instance);
  const run = runOf(core);
  return [idOf(core.binding), status, cause, run && idOf(run)].join();
}

interface ActionProps {
  instance: Instance;
  health: Health;
  /** Has the parent look at the service again, so that the outcome is drawn along with its effect. */
  onDone: () => void;
}

/** Loads a service again, or tries a failed one. It is the only part of the inspector that builds anything. */
export function Action({ instance, health, onDone }: ActionProps): ReactElement | null {
  const { status } = health;
  const [outcome, setOutcome] = useState<Outcome>();
  const situation = situationOf(instance, health);
  if (outcome?.isFinal && outcome.situation !== situation)
    setOutcome(outcome.situation ? NO_OUTCOME : { ...outcome, situation });
  const canReload = coreOf(instance).binding.kind === 'async' && (status === 'ready' || status === 'loading');
  const canAct = !instance.isTransient && (canReload || isFaulty(status));
  // The button stays once it has been used, and so keeps the focus.
  if (!canAct && !outcome) return null;

  async function act(): Promise<void> {
    const version = liveVersionOf(instance.owner as VersionOwner);
    if (!canAct || !version) return;
    const [locator, query] = [createLocator(version), queryFor(instance)];
    const working = { text: 'Working…', isFinal: false };
    setOutcome(working);
    let text = 'Done.';
    try {
      await (canReload ? reload(locator, query) : locator.getAsync(query));
    } catch (error) {
      text = `It failed: ${messageOf((error as Error).cause ?? error)}`;
    }
    // A later press of the button has the last word.
    setOutcome((latest) => (latest === working ? { text, isFinal: true } : latest));
    onDone();
  }

  return (
    <div style={{ padding: '10px 10px 0' }}>
      <button
        type="button"
        aria-disabled={!canAct}
        style={{ ...styles.button, ...(!canAct && styles.muted) }}
        onClick={act}
      >
        {canReload ? 'Reload' : 'Try again'}
      </button>{' '}
      <span role="status">{outcome?.text}</span>
    </div>
  );
}
