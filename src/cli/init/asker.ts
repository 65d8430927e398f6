export interface Choice<T> {
  name: string;
  value: T;
  short?: string;
  checked?: boolean;
}

/** The wizard's questions. Every one has a default, which is all that `--yes` needs. */
export interface Asker {
  confirm(message: string, fallback: boolean): Promise<boolean>;
  text(message: string, fallback?: string, validate?: Validate<string>): Promise<string>;
  one<T>(message: string, choices: Choice<T>[], fallback: T): Promise<T>;
  some<T>(message: string, choices: Choice<T>[], required?: boolean): Promise<T[]>;
}

/** True, or what is wrong. */
type Validate<T> = (answer: T) => true | string;

export const defaultsAsker: Asker = {
  confirm: async (_, fallback) => fallback,
  text: async (_, fallback = '') => fallback,
  one: async (_message, _choices, fallback) => fallback,
  some: async (_, choices) => choices.filter(({ checked }) => checked).map(({ value }) => value),
};

export async function terminalAsker(): Promise<Asker> {
  const prompt = (await import('inquirer')).createPromptModule();
  const name = 'answer';
  return {
    async confirm(message, fallback) {
      return (await prompt({ type: 'confirm', name, message, default: fallback })).answer;
    },
    async text(message, fallback, validate = () => true) {
      const { answer } = await prompt({
        type: 'input',
        name,
        message,
        default: fallback,
        validate: (text: string) => text.trim() !== '' && validate(text.trim()),
      });
      return answer.trim();
    },
    async one(message, choices, fallback) {
      const question = { type: 'select', name, message, choices, default: fallback } as const;
      return (await prompt(question)).answer;
    },
    async some(message, choices, required = false) {
      if (choices.length === 0) return [];
      const question = {
        type: 'checkbox',
        name,
        message,
        choices,
        required,
        pageSize: 15,
      } as const;
      return (await prompt(question)).answer;
    },
  };
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && ['ExitPromptError', 'AbortPromptError'].includes(error.name);
}
