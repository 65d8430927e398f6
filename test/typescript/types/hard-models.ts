import { fits, same } from './same.js';
import type { Jar, Pantry } from './sdk/additional-properties-beside-named-properties/index.js';
import type { BookedCabin, Cabin } from './sdk/allof-required-in-sibling-branch/index.js';
import type { Wash } from './sdk/default-of-wrong-type/index.js';
import type { Sign } from './sdk/description-breaks-comments-and-strings/index.js';
import type {
  Boat,
  Canoe,
} from './sdk/discriminator-parent-and-children-refer-to-each-other/index.js';
import type { Gauge } from './sdk/enum-contains-null/index.js';
import type { Heater } from './sdk/enum-unquoted-yes-no-on-off/index.js';
import type { PowerUnit } from './sdk/enum-values-differ-only-by-case/index.js';
import type { _2DPlan, _3DPlan } from './sdk/names-start-with-digit/index.js';
import type { Hive, Queen } from './sdk/nullable-ref-through-anyof/index.js';
import type { ParTally } from './sdk/property-names-plus-one-minus-one/index.js';
import type { Locker, LockerInput } from './sdk/readonly-writeonly-required-and-nested/index.js';
import type { River } from './sdk/recursion-direct-and-mutual/index.js';
import type { Room } from './sdk/ref-external-files-same-schema-name/index.js';
import type { Shelf } from './sdk/schema-names-differ-only-by-case/index.js';
import type { RecordModel } from './sdk/schema-names-shadow-builtin-types/index.js';

fits<Pantry>({ pantry: 'north', locked: true, rice: { grams: 500 }, salt: { grams: 20 } });
same<Pantry['pantry'], string>();
same<Extract<Pantry['rice'], object>, Jar>();
// @ts-expect-error: not a jar
fits<Pantry>({ pantry: 'north', rice: { grams: 'some' } });

same<Cabin, { deck?: string; beds?: number; view?: boolean }>();
same<BookedCabin, { deck: string; beds: number; view?: boolean; draft?: Cabin }>();

fits<Wash>({});
fits<Wash>({ loads: 2, rinse: false, program: '7', extras: ['a'], spin: 'low' });
// @ts-expect-error: the default is not a member
fits<Wash>({ spin: 'medium' });

same<keyof Sign, 'repaint' | 'stencils' | 'folder' | 'price' | 'border'>();
same<Required<Sign>['border'], '6" wide' | "painter's" | 'back\\slash' | '$plain'>();

declare const boat: Boat;
if (boat.craft === 'Canoe') same<typeof boat, Canoe>();
// @ts-expect-error: a dinghy has sails
fits<Boat>({ craft: 'Dinghy', hull: 'h1', paddles: 2 });

same<Gauge, { tide: 'ebb' | 'flood' | null }>();
fits<Heater>({ on: 'yes', mode: 'off', market: 'NO', y: 3 });
same<Heater['on'], 'yes' | 'no' | 'y' | 'n'>();
same<PowerUnit, 'mW' | 'MW' | 'mw' | 'per-hour' | 'per_hour' | 'perHour' | 'PER_HOUR'>();
same<[_2DPlan, _3DPlan], [{ area?: number }, { height?: number }]>();
same<Hive, { queen: Queen | null; heir?: Queen | null }>();
same<ParTally, { '+1': number; '-1': number; 1?: number; 0?: number }>();

same<LockerInput, { lock: { model: string; combination: string } }>();
same<Locker, { number: number; lock: { model: string; serial: string } }>();

fits<River>({ label: 'a', weir: { below: { label: 'c', weir: { below: { label: 'd' } } } } });
// @ts-expect-error: a label is text at every depth
fits<River>({ label: 'a', weir: { below: { label: 'c', weir: { below: { label: 4 } } } } });

fits<Room>({ own: { code: 'c' }, piano: { keys: [{ octave: 4 }] }, door: { key: { teeth: 5 } } });
// @ts-expect-error: that is the piano's key
fits<Room>({ door: { key: { octave: 4 } } });

same<Shelf, { wooden: { slots: number }; online: { host: string }; paper: { folded: boolean } }>();
same<
  Pick<RecordModel, 'seen' | 'tags' | 'note' | 'day' | 'cord'>,
  {
    seen?: string;
    tags?: string[];
    note?: string;
    day?: { era?: number };
    cord?: { gauge?: number };
  }
>();
