import { same } from './same.js';
import * as charset from './sdk/body-media-type-with-charset/index.js';
import * as multipart from './sdk/body-multipart-arrays/index.js';
import * as dates from './sdk/enum-unquoted-dates/index.js';
import * as places from './sdk/parameter-same-name-in-several-places/index.js';
import * as pointers from './sdk/ref-into-paths-with-escapes/index.js';
import * as successes from './sdk/response-several-success-schemas/index.js';
import * as ranges from './sdk/response-status-ranges/index.js';

const term = await charset.createClient().term.saveTerm({ body: { word: 'café' } });
same<typeof term, { word: string }>();
// @ts-expect-error: the body is typed JSON, not text
charset.createClient().term.saveTerm({ body: 'café' });

const { rolls } = multipart.createClient();
rolls.uploadRoll({ body: { scans: [new Blob([]), new Uint8Array()], camera: { iso: 100 } } });
// @ts-expect-error: a path is not a file
rolls.uploadRoll({ body: { scans: ['a.png'] } });

same<dates.GetTimetableArgs['query']['edition'], '2029-11-03' | '2030-04-18' | 'draft'>();
// @ts-expect-error: the edition is required
dates.createClient().timetable.getTimetable({});

places.createClient().plots.swapPlot({
  path: { plot: 1 },
  query: { plot: 'b' },
  headers: { plot: 'c' },
  body: { plot: 'd' },
});
// @ts-expect-error: each has its own type
places.createClient().plots.swapPlot({ path: { plot: 1 }, query: { plot: 1 } });

const heat = await pointers.createClient().kilns.coolKiln({ path: { kiln: 4 } });
same<typeof heat, { celsius: number }>();

const print = await successes.createClient().prints.startPrint().withResponse();
same<typeof print.status, 200 | 202 | 204>();
if (print.status === 200) same<typeof print.data, successes.Printed>();
if (print.status === 202) same<typeof print.data, successes.Queued>();
if (print.status === 204) same<typeof print.data, undefined>();

const { forecast } = ranges.createClient();
const answer = await forecast.getForecast().withResponse();
if (answer.status === 200) same<typeof answer.data, ranges.Forecast>();
if (answer.status === 203) same<typeof answer.data, ranges.Estimate>();
declare const error: unknown;
if (ranges.isApiError(error, forecast.getForecast)) {
  if (error.status === 404) same<typeof error.data, ranges.NoStation>();
  if (error.status === 422) same<typeof error.data, ranges.Refusal>();
  if (error.status === 503) same<typeof error.data, ranges.Outage>();
}
