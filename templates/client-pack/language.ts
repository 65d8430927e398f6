import {
  ClientPlan,
  camelCase,
  defineLanguage,
  type GroupPlan,
  jsonText,
  type OperationPlan,
  TypeIndex,
} from 'sdkpress/pack';

interface Options {
  baseUrl?: string;
}

interface MethodView {
  identifier: string;
  /** What the runtime needs to know of the operation, as a literal. */
  descriptor: string;
}

interface GroupView {
  identifier: string;
  methods: MethodView[];
  children: GroupView[];
}

/** What templates see on top of the view-model. After a change here, run `npm run schema`. */
interface View {
  /** @specText */
  baseUrl: string;
  client: GroupView;
}

// The plan has decided what a call sends and gives. A pack only spells that in its language.
function methodView({ operation, target, body, responses }: OperationPlan): MethodView {
  const descriptor = {
    method: operation.method,
    target,
    mediaType: body?.contents[0]?.content.mediaType,
    replies: Object.fromEntries(responses.map((own) => [own.status, own.body?.codec ?? null])),
  };
  return { identifier: operation.name, descriptor: jsonText(descriptor) };
}

function groupView({ group, operations, children }: GroupPlan): GroupView {
  return {
    identifier: camelCase(group?.name ?? ''),
    methods: operations.map(methodView),
    children: children.map(groupView),
  };
}

export default defineLanguage<Options, View>({
  prepare({ model, options, warn }) {
    const plan = new ClientPlan({ model, index: new TypeIndex(model.types), options, warn });
    return { baseUrl: plan.server?.defaultUrl ?? '', client: groupView(plan.root) };
  },
  escapers: { quote: jsonText },
});
