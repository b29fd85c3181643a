import { Argument, type Command } from 'commander';
import type { GaussFlags } from '../actions/gauss.js';
import type { Report, Subcommand } from '../command.js';
import { finiteNumber, integer } from '../options.js';

/** `argand gauss`. */
export const gauss: Subcommand<GaussFlags> = {
  name: 'gauss',
  description: 'Print the nodes and weights of a Gauss quadrature rule.',
  examples: [
    'argand gauss legendre 5',
    'argand gauss lobatto 8 --from 0 --to 1 --json',
    'argand gauss jacobi 20 --alpha 0.5 --beta -0.5',
    'argand gauss hermite 1000 --scaled --out rule.csv',
  ],
  writes: 'the nodes and weights',

  configure(command: Command): void {
    command
      .addArgument(
        new Argument('<family>', 'the kind of rule').choices(['legendre', 'hermite', 'laguerre', 'jacobi', 'lobatto']),
      )
      .argument('<n>', 'the number of nodes', integer(1))
      .option('--from <a>', 'legendre, lobatto: the lower end (default: -1)', finiteNumber)
      .option('--to <b>', 'legendre, lobatto: the upper end (default: 1)', finiteNumber)
      .option('--alpha <a>', 'laguerre: the power of x (default: 0); jacobi: that of 1 - x', finiteNumber)
      .option('--beta <b>', 'jacobi: the power of 1 + x', finiteNumber)
      .option('--scaled', 'hermite, laguerre, jacobi: weights that do not underflow');
  },

  async run([family, n]: string[], flags: GaussFlags): Promise<Report> {
    return (await import('../actions/gauss.js')).runGauss(family, Number(n), flags);
  },
};
