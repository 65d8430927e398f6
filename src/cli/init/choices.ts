import type { Pack } from '../../pack/load.js';
import type { LoadedApi } from '../../run/loaded-api.js';

export type CiService = 'github' | 'gitlab' | 'none';

export interface InitFlags {
  yes?: boolean;
  input?: string;
  pack?: string[];
  output?: string;
  with?: string[];
  option?: Record<string, unknown>;
  hook?: string[];
  hooks: boolean;
  ci?: CiService;
  ciSource?: string;
  generate: boolean;
  force?: boolean;
}

/** A pack, and how a config names it. */
export interface Offer {
  reference: string;
  pack: Pack;
}

export interface TargetChoice extends Offer {
  addons: Offer[];
  /** From the project's folder, with `/` separators. */
  output: string;
  options: Record<string, unknown>;
  hooks: string[];
}

/** All that the wizard needs to know before it writes anything. */
export interface Choices {
  input: string;
  api: LoadedApi;
  targets: TargetChoice[];
  ci: CiService;
  generate: boolean;
}

export function packsOf({ pack, addons }: Pick<TargetChoice, 'pack' | 'addons'>): Pack[] {
  return [pack, ...addons.map((addon) => addon.pack)];
}
