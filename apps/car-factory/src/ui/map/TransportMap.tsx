import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { useServiceState } from 'react-service-tree';
import { Billboard } from '../../domain/announcers.ts';
import { Clock } from '../../domain/Clock.ts';
import { type Delivery, Dispatch } from '../../domain/Dispatch.ts';
import { isolated } from '../../domain/isolated.ts';
import { Icon } from '../Icon.tsx';
import { GATE, PLACES } from './geometry.ts';
import { keepLabelsApart } from './labels.ts';

const LAYERS = [
  ['water', 'river'],
  ['road', 'road'],
  ['road', 'road-line'],
  ['rail', 'sleepers'],
  ['rail', 'rail'],
] as const;

const MAX_LABEL = 18;
/** More would not fit, and each is placed anew in every frame. */
const MAX_LABELLED = 8;

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > MAX_LABEL ? `${letters.slice(0, MAX_LABEL - 1).join('')}…` : name;
}

function Vehicle({
  delivery: { id, plant, vehicle, way, town, travelMs },
  isLabelled,
}: {
  delivery: Delivery;
  isLabelled: boolean;
}): ReactElement {
  // Those that leave together keep a little apart, and still arrive on time.
  const lag = (id % 4) * 260;
  const style = {
    offsetPath: `path("${PLACES[town.name].ways[way]}")`,
    offsetDistance: `${35 + (id % 4) * 15}%`,
    animationDelay: `${lag}ms`,
    animationDuration: `${travelMs - lag}ms`,
  };
  return (
    <g className="vehicle" data-mode={vehicle} style={style}>
      <circle r="15" />
      <Icon name={vehicle} x={-9} y={-9} />
      {isLabelled && <text>{isolated(shortened(plant))}</text>}
    </g>
  );
}

export function TransportMap(): ReactElement {
  const underWay = useServiceState(Dispatch, ({ deliveries }) =>
    deliveries.filter(({ arrived }) => !arrived),
  );
  const isNight = useServiceState(Clock, (clock) => clock.isNight);
  const banner = useServiceState(Billboard, ({ text }) => text);
  const places = Object.entries(PLACES);
  const map = useRef<SVGSVGElement>(null);
  const isBusy = underWay.length > 0;
  useLayoutEffect(() => (isBusy && map.current ? keepLabelsApart(map.current) : undefined), [isBusy]);
  return (
    <div className={isNight ? 'map night' : 'map'}>
      <svg
        ref={map}
        viewBox="0 0 570 320"
        role="img"
        aria-label={`Map of roads, rails and the river. Deliveries under way: ${underWay.length}.`}
      >
        {/* The wood and the sea go on beyond the viewBox, for a map that is wider than its drawing. */}
        <path
          className="wood"
          d="M-600 0H120q-8 44-50 62T0 120T-600 90zM300 140q40-20 92-6 24 20-14 32t-78-4q-12-10 0-22M170 320q30-34 90-26t70 26z"
        />
        <path className="sea" d="M1170 120Q645 180 570 210q-50 20-62 56T440 320h730z" />
        {LAYERS.map(([way, layer]) =>
          places.map(([name, { ways }]) => <path key={layer + name} className={layer} d={ways[way]} />),
        )}
        <g className="place" transform={`translate(${GATE.x} ${GATE.y})`}>
          <path className="building" d="M-22 14v-22l12 7v-7l12 7v-7l11 6v-20h9v36z" />
          <text x="10" y="34">
            Factory gate
          </text>
        </g>
        {places.map(([name, { x, y, labelY }]) => (
          <g key={name} className="place" transform={`translate(${x} ${y})`}>
            <path className="building" d="M-16 10v-12l8-7 8 7v-11h15v23z" />
            <text y={labelY}>{name}</text>
          </g>
        ))}
        {underWay.map((delivery, index) => (
          <Vehicle key={delivery.id} delivery={delivery} isLabelled={index < MAX_LABELLED} />
        ))}
      </svg>
      <div className="map-caption">
        <p className="banner" role="status">
          {banner}
        </p>
        {!banner && (
          <p className="muted">{isBusy ? `${underWay.length} under way` : 'Nothing is under way'}</p>
        )}
      </div>
    </div>
  );
}
