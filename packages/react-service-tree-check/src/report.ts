/** The result as text for people. */
import type { Finding, Result } from './check.ts';
import { entryOf } from './graph/ids.ts';
import type { Verdict } from './verdicts/lookup.ts';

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

export function report({ reads, assumed, unresolved }: Result): string {
  const isSuppressed = ({ suppressed, verdict }: Finding): boolean => !!suppressed && verdict !== 'provided';
  const open = reads.filter((read) => !isSuppressed(read));
  const counts = ['provided', 'missing', 'unknown'].map(
    (name) => `${open.filter(({ verdict }) => verdict === name).length} ${name}`,
  );
  if (open.length < reads.length) counts.push(`${reads.length - open.length} suppressed`);
  const packages = assumed.length ? ` (here: ${assumed.join(', ')})` : '';
  return [
    ...byCause(open, 'unknown'),
    ...byCause(open, 'missing'),
    ...(unresolved.length
      ? [['Not checked, because these imports lead to no source file:', ...unresolved].join('\n  ')]
      : []),
    `${reads.length} ${reads.length === 1 ? 'read' : 'reads'}: ${counts.join(', ')}.\n` +
      `This is a check, not a proof. It assumes that third-party components render their children in place${packages}.`,
  ].join('\n\n');
}
