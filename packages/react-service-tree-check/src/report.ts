/** The result as text for people. */
import type { Result } from './check.ts';
import type { Finding } from './findings.ts';
import { entryOf } from './graph/ids.ts';
import type { Verdict } from './verdicts/outcomes.ts';

const MAX_PACKAGES = 5;

function byCause(findings: Finding[], verdict: Verdict): string[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings)
    if (finding.verdict === verdict) entryOf(groups, finding.reason, () => []).push(finding);
  return [...groups].map(([reason, group]) =>
    [
      `${verdict}: ${reason}.`,
      ...group.flatMap(({ file, line, key, path }) => [
        `  ${file}:${line}  ${key}`,
        ...(path.length > 1 ? [`    ${path.join(' > ')}`] : []),
      ]),
      ...(group[0]?.fix ? [`  Fix: ${group[0].fix}.`] : []),
    ].join('\n'),
  );
}

export function report({ reads, assumed, caches, unresolved }: Result): string {
  const isSuppressed = ({ suppressed, verdict }: Finding): boolean => !!suppressed && verdict !== 'provided';
  const open = reads.filter((read) => !isSuppressed(read));
  const counts = ['provided', 'missing', 'unknown'].map(
    (name) => `${open.filter(({ verdict }) => verdict === name).length} ${name}`,
  );
  if (open.length < reads.length) counts.push(`${reads.length - open.length} suppressed`);
  const more = assumed.length > MAX_PACKAGES ? ` and ${assumed.length - MAX_PACKAGES} more` : '';
  const packages = assumed.length ? ` (here: ${assumed.slice(0, MAX_PACKAGES).join(', ')}${more})` : '';
  const gaps = ['Not checked, because these imports lead to no source file:', ...unresolved];
  const summary = [
    `${reads.length} ${reads.length === 1 ? 'read' : 'reads'}: ${counts.join(', ')}.`,
    `This is a check, not a proof. It assumes that third-party components render their children in place${packages}.`,
    ...caches.map(
      (at) => `It also assumes that the different scopes cached in the Map at ${at} have different keys.`,
    ),
  ];
  return [
    ...byCause(open, 'unknown'),
    ...byCause(open, 'missing'),
    ...(unresolved.length ? [gaps.join('\n  ')] : []),
    summary.join('\n'),
  ].join('\n\n');
}
