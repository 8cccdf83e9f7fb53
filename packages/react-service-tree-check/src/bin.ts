#!/usr/bin/env node
import { main } from './cli.ts';

const { status, output } = main(process.argv.slice(2), process.cwd());
console[status === 2 ? 'error' : 'log'](output);
process.exitCode = status;
