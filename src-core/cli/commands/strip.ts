import { Option } from 'commander';
import { readHorizonPairFile } from '../../engine/files/table-files.ts';
import { usageError } from '../../model/errors.ts';
import { strip } from '../../operators/stripping/strip.ts';
import { runOperatorCommand } from '../operator-command.ts';
import { namedAfterFile } from '../parameter-options.ts';
import { printNotice } from '../terminal.ts';

export const run = (args: string[]): Promise<void> =>
  runOperatorCommand(strip, args, {
    addOptions(command) {
      command.addOption(
        new Option('--picks <file>', 'one file with both horizons, fast first, such as XSD').conflicts([
          'fast',
          'slow',
          'delay',
        ]),
      );
    },
    adjustJob({ flags, pickOptions, parameters, output, filesRead }) {
      if (parameters.vspSide !== undefined && !parameters.vsp)
        throw usageError('It applies only to a VSP.', 'Add --vsp.', '--vsp-side');
      if (typeof flags.picks === 'string') {
        const { fast, slow } = readHorizonPairFile(flags.picks, pickOptions, printNotice);
        Object.assign(parameters, { fast: namedAfterFile(fast, flags.picks), slow: namedAfterFile(slow, flags.picks) });
        filesRead.push(flags.picks);
      }
      if (!parameters.fast) return;
      output.delayGraph = `${flags.output}_Xgraph`;
      output.delayTable = `${flags.output}_delay.csv`;
    },
  });
