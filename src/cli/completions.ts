import { Argument, type Command } from 'commander';
import { print } from './output.js';

export function addCompletions(program: Command): void {
  program
    .command('completions')
    .description('print a script that completes commands and flags in a shell')
    .addArgument(new Argument('<shell>', 'the shell').choices(['bash', 'zsh', 'fish']))
    .action(async (shell: 'bash' | 'zsh' | 'fish') => {
      const { completionScript } = await import('./completion-scripts.js');
      print((await completionScript(shell, program)).trimEnd());
    });
}
