import type { Choices } from './choices.ts';
import { choicesAt, type LayoutNode } from './layout.ts';

const TRANSPORTERS: Record<Choices['transporter'], string | undefined> = {
  inherit: undefined,
  truck: "provideAlias(Transporter, named(Transporter, 'truck'))",
  train: "provideAlias(Transporter, named(Transporter, 'train'))",
  'by load': "provideClass(Transporter, [named(Transporter, 'truck'), named(Transporter, 'train')], ByLoad)",
  barge: 'provideAsync(Transporter, [], loadBarge)',
};

function bindingsOf(node: LayoutNode, isNight: boolean): string[] {
  const { transporter, audit, train, announcer } = choicesAt(node, isNight);
  return [
    node.level !== 'region' && `${node.level}Services`,
    train === 'available' && "provideClass(named(Transporter, 'train'), [], Train)",
    announcer === 'banner' && 'provideClass(Announcer, [Billboard], BannerAnnouncer)',
    announcer === 'chime' && 'provideClass(Announcer, [], ChimeAnnouncer)',
    TRANSPORTERS[transporter],
    audit === 'on' && 'decorate(Transporter, [], withAudit)',
  ].flatMap((code) => code || []);
}

/** JSX attributes have no escapes, so any name that would need one becomes a JavaScript string. */
const attribute = (text: string): string =>
  /^[\p{L}\p{N} .,'()-]*$/u.test(text) ? `"${text}"` : `{${JSON.stringify(text)}}`;

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function linesOf(node: LayoutNode, isNight: boolean): string[] {
  const bindings = bindingsOf(node, isNight);
  const start = `<ServiceProvider name=${attribute(node.name)} services={[`;
  const provider = [
    ...(bindings.length < 2
      ? [`${start}${bindings.join('')}]}>`]
      : [start, ...indent(bindings.map((code) => `${code},`)), ']}>']),
    ...indent(
      node.level === 'plant' ? ['<Plant />'] : node.children.flatMap((child) => linesOf(child, isNight)),
    ),
    '</ServiceProvider>',
  ];
  return node.paused ? ['<Activity mode="hidden">', ...indent(provider), '</Activity>'] : provider;
}

/** The providers on screen, as one would write them by hand. */
export const toJsx = (company: LayoutNode, isNight: boolean): string => linesOf(company, isNight).join('\n');
