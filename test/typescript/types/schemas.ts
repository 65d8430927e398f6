import { fits, same } from './same.js';
import type * as lists from './sdk/lists/index.js';
import * as sdk from './sdk/plain/index.js';
import * as rich from './sdk/rich/index.js';
import type * as types from './sdk/types/index.js';

same<sdk.NonEmpty, [string, ...string[]]>();
same<sdk.AtLeastTwo, [string | null, string | null, ...(string | null)[]]>();
same<sdk.Point, [number, number]>();
same<sdk.NinetyNine['length'], 99>();
same<sdk.Hundred, number[]>();
same<lists.NonEmpty, string[]>();
same<lists.Point, number[]>();

same<sdk.Entry, [string, number]>();
same<sdk.Row, [string, number?, ...boolean[]]>();
same<lists.Entry, [string, number]>();

same<sdk.Version, 2>();
same<sdk.Role, 'admin' | 'read-only'>();
same<typeof sdk.Role.ReadOnly, 'read-only'>();
fits<sdk.Level>(sdk.Level.High);
// @ts-expect-error: not a level
fits<sdk.Level>(3);

same<sdk.User, { id: number; name: string }>();
same<sdk.UserInput, { name: string; password: string }>();
same<types.UserInput, sdk.UserInput>();

declare const figure: sdk.Figure;
if (figure.kind === 'round') same<typeof figure.radius, number>();
else same<typeof figure.side, number>();
// @ts-expect-error: only a circle has one
figure.radius;
// @ts-expect-error: the tag is a square's
fits<sdk.Figure>({ kind: 'box', radius: 1 });

same<sdk.Payment, { cents: number; at: string }>();
same<rich.Payment, { cents: bigint; at: Date }>();

same<sdk.WebhookPayloads, { paid: sdk.Payment; saveUserRejected: sdk.Problem }>();
same<types.WebhookPayloads, sdk.WebhookPayloads>();
const payment = rich.parseWebhook('paid', '{}');
same<typeof payment, rich.Payment>();
// @ts-expect-error: no such webhook
rich.parseWebhook('refunded', '{}');
