import type { TargetConfig } from '../config/config.js';
import { SdkpressError } from '../diagnostics.js';
import { defaultsOf, NEWEST_EDITION } from '../editions.js';
import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { Editor } from '../mend/editor.js';
import { buildModel } from '../model/build.js';
import type { Operation } from '../model/operation-model.js';
import { combineSettings, type ModelSettings, type OperationAlias } from '../model/settings.js';
import { TypeIndex } from '../model/uses.js';
import type { ViewModel } from '../model/view-model.js';
import { copyTree, objectOrEmpty } from '../parse/tree.js';
import { upgradeSpec } from '../spec/load.js';
import type { Spec } from '../spec/spec.js';
import { isSwagger } from '../spec/version.js';
import type { Advice, Setting } from './setting.js';

/** What every reader of a vendor's config is given. */
export interface Project {
  /** The vendor's config, and its absolute path. */
  config: Setting;
  path: string;
  /** Reads another of its files, whose unread settings are then reported too. */
  read(path: string): Promise<Setting>;
  /** Loads the spec. `--input` wins over the one that the config names. */
  start(named?: Setting, options?: { base: string; overlays?: string[] }): Promise<Migration>;
}

export interface VendorReader {
  migrate(project: Project): Promise<Migration>;
  advice: Advice;
}

export const PACKS = ['typescript', 'python', 'go', 'java', 'kotlin', 'swift', 'rust'];

export interface MigratedTarget extends Pick<TargetConfig, 'filter'> {
  pack: string;
  options: Record<string, JsonValue | undefined>;
}

/** A config and an overlay in the making. */
export class Migration {
  readonly editor: Editor;
  readonly operations: Record<string, OperationAlias> = {};
  readonly types: Record<string, string> = {};
  readonly pagination: NonNullable<ModelSettings['pagination']> = {};
  readonly targets: MigratedTarget[] = [];
  /** The options of every target. */
  readonly options: Record<string, JsonValue | undefined> = {};
  /** By a scheme's name, or `baseUrl`. */
  readonly env: Record<string, string> = {};
  /** What was carried over, a line each. */
  readonly carried: string[] = [];
  /** The old methods whose names are taken by a group or by another method. */
  readonly renamed: string[] = [];
  readonly #spec: Spec;

  constructor(spec: Spec) {
    this.#spec = spec;
    this.editor = new Editor(objectOrEmpty(copyTree(spec.document)));
  }

  get settings(): ModelSettings {
    const { operations, types, pagination } = this;
    return { naming: { operations, types }, pagination };
  }

  /** The API as the config would give it now. With `asWritten`, vendors' extensions are unread. */
  view({ asWritten = false } = {}): { model: ViewModel; index: TypeIndex } {
    const spec = upgradeSpec({
      ...this.#spec,
      document: this.editor.document,
      lacksVendorKeys: asWritten,
    });
    const settings = combineSettings(defaultsOf(NEWEST_EDITION).settings, this.settings);
    const { model, diagnostics } = buildModel(spec, settings);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0 && !asWritten)
      throw new SdkpressError(spec.locate(errors, { lines: true }));
    return { model, index: new TypeIndex(model.types) };
  }

  /** False, and the setting is reported, where an overlay would need the layout of OpenAPI 3. */
  canEdit(setting: Setting): boolean {
    if (!isSwagger(this.editor.document)) return true;
    return setting.leave('The spec is Swagger 2.0, so say this in the spec itself.') ?? false;
  }

  /** One target for each pack. */
  addTarget(pack: string, setting: Setting): MigratedTarget | undefined {
    if (!PACKS.includes(pack))
      return setting.leave(
        'sdkpress has no pack for this. Keep your last release of it, or write a pack.',
      );
    if (this.targets.some((own) => own.pack === pack))
      return setting.leave(
        `There is a ${pack} target already. Add another by hand if you need both.`,
      );
    const isFlat = pack === 'typescript' || pack === 'python';
    const target = { pack, options: { package: true, arguments: isFlat ? 'flat' : undefined } };
    this.targets.push(target);
    return target;
  }

  /** Replaces the spec's servers. The first is the default, and the client's `server` picks another. */
  setServers(servers: [name: string, url: string][], setting: Setting): void {
    if (servers.length === 0 || !this.canEdit(setting)) return;
    this.editor.begin('#', 'The environments.');
    this.editor.set('#', { servers: servers.map(([name, url]) => ({ url, name })) });
    this.carried.push(`Environments: ${servers.map(([name]) => name).join(', ')}`);
  }

  /** Adds security schemes, and with `security`, says that every operation needs them. */
  setSecurity(schemes: JsonObject, security: JsonValue | undefined, setting: Setting): void {
    const hasSchemes = Object.keys(schemes).length > 0;
    if (!(hasSchemes || security) || !this.canEdit(setting)) return;
    this.editor.begin('#', 'The credentials that the SDKs send.');
    if (hasSchemes) this.editor.set('#/components/securitySchemes', schemes);
    if (security) this.editor.set('#', { security });
  }

  /** The Operation Object as the overlay has left it. */
  objectOf({ pointer }: Operation): JsonObject {
    const found = this.editor.at(pointer);
    if (isObject(found)) return found;
    const message = `The operation at ${pointer} cannot be reached by an overlay.`;
    throw new SdkpressError({ code: 'invalid-migration', message, fix: 'Move it to "paths".' });
  }
}
