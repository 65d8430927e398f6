import { Command } from 'commander';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { completionScript } from '../../src/cli/completion-scripts.js';
import { sdkpress } from '../support/cli.js';
import { HANG_LIMIT_MS } from '../support/limits.js';
import { tempFolder } from '../support/paths.js';
import { findProgram, lacks } from '../support/toolchain.js';

/** Scripts that print what a shell offers for the line in `$LINE`, one word a line. */
const ASK = {
  bash: `
    source ./script
    read -ra COMP_WORDS <<< "$LINE"
    [[ $LINE == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    _sdkpress
    printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: 'source ./script; complete -C "$LINE" | cut -f1',
  // Zsh completes only in a terminal, where a widget notes the matches that it has found.
  zsh: `
    zmodload zsh/zpty
    zpty shell zsh -f -i
    zpty -w shell 'autoload compinit; compinit -u -D; source ./script'
    zpty -w shell 'note() { _main_complete; compstate[insert]=all }; zle -C all complete-word note'
    zpty -w shell 'save() { print -l \${(z)BUFFER} > found; exit }; zle -N save'
    zpty -w shell 'bindkey ^A all ^B save; echo RE""ADY'
    zpty -r shell seen '*READY*'
    zpty -n -w shell "$LINE"$'\\x01\\x02'
    while zpty -r shell seen; do :; done
    cat found`,
};

describe.each(Object.keys(ASK))('%s', (shell) => {
  const offered = async (script: string, LINE: string) => {
    const cwd = tempFolder({ script });
    const env = { LINE, HOME: cwd, TERM: 'xterm' };
    const { stdout } = await execa(shell, ['-c', ASK[shell]], { cwd, env, timeout: HANG_LIMIT_MS });
    return stdout.split('\n');
  };
  const run = test.skipIf(lacks(shell, findProgram(shell)));

  run('completes commands, flags and their values', async () => {
    const { stdout } = await sdkpress('.', ['completions', shell]);
    expect(await offered(stdout, 'sdkpress gen')).toContain('generate');
    expect(await offered(stdout, 'sdkpress generate api.yaml --dr')).toContain('--dry-run');
    expect(await offered(stdout, 'sdkpress check --dr')).not.toContain('--dry-run');
    expect(await offered(stdout, 'sdkpress generate -p ty')).toContain('typescript');
    expect(await offered(stdout, 'sdkpress init --ci ')).toEqual(
      expect.arrayContaining(['github', 'gitlab']),
    );
    expect(await offered(stdout, 'sdkpress completions f')).toContain('fish');
  });

  run('knows a subcommand that is added later, whatever its description', async () => {
    const program = new Command('sdkpress');
    program.command('later').command('inner').option('--deep', "it's $(exit) `a` \\ [b]: c");
    const script = await completionScript(shell, program);
    expect(await offered(script, 'sdkpress later in')).toContain('inner');
    expect(await offered(script, 'sdkpress later inner --de')).toContain('--deep');
  });
});
