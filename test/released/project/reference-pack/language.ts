import {
  defineLanguage,
  kebabCase,
  NameScope,
  type Operation,
  sampleCall,
  sortedBy,
  TypeIndex,
} from 'sdkpress/pack';

export default defineLanguage({
  prepare({ model }) {
    const index = new TypeIndex(model.types);
    const files = new NameScope({ reserved: ['index'] });
    const describe = (operation: Operation) => ({
      ...operation,
      hasSample: sampleCall(operation, index) !== undefined,
    });
    const pages = sortedBy(model.groups, ({ id }) => id).map((group) => ({
      file: files.claim(kebabCase(group.uniqueName)),
      calls: model.operations.filter((own) => own.group === group.id).map(describe),
    }));
    return { pages };
  },
  escapers: { code: (text: string) => `\`${text.replaceAll('`', '')}\`` },
});
