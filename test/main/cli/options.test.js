import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS, OPEN_APP } from '../../../main/cli/commands';
import { checkJobOptions, CLI_JOBS, JOB_OPTIONS } from '../../../main/cli/jobs/cli-jobs';
import { Arguments } from '../../../main/cli/options/arguments';
import { helpOf } from '../../../main/cli/options/help';
import {
  defaulted,
  flag,
  group,
  optional,
  repeated,
  required,
} from '../../../main/cli/options/option';
import { UsageError } from '../../../main/cli/options/usage-error';
import { between, oneOf, TEXT, whole } from '../../../main/cli/options/value-types';
import { readInstance } from '../../../shared/benchmarks/formats/read-instance';
import { leanProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { defaultTuning } from '../../../shared/solver/model/default-tuning';
import { optionNameOf } from '../../../shared/solver/model/tuning';
import { ROOT } from '../../support/data-folder.js';
import { RELEASED_JOB_OPTIONS, RELEASED_OPTIONS } from './released-options.js';
import { TWO_CUSTOMERS } from './run.js';

const commands = {};
for (const [name, load] of [['gaps', OPEN_APP], ...COMMANDS])
  commands[name] = (await load()).command;

describe('a table of options', () => {
  const options = {
    depot: required({ placeholder: 'LAT,LON', type: TEXT, help: 'Where.' }),
    seed: defaulted({ placeholder: 'N', type: whole(0, 9), help: 'Which.', byDefault: 1 }),
    ...group('More', {
      side: optional({
        placeholder: 'SIDE',
        type: oneOf(['left', 'right']),
        help: 'Side.',
        byDefault: 'either',
      }),
      tip: repeated({
        placeholder: 'A-VERY-LONG-PLACEHOLDER',
        type: between(-5, 5),
        help: 'Tips.',
      }),
      json: flag('Data.'),
    }),
  };
  const read = (line) => {
    const given = new Arguments(line.split(' '), options);
    return Object.keys(options).map((name) => given.get(name));
  };

  test('gives defaults, negative values, every repeat, and otherwise the last value', () => {
    expect(read('--depot -33,151')).toEqual(['-33,151', 1, null, [], false]);
    expect(read('--depot=a --seed x --seed 0 --side left --tip -1 --tip .5 --json')).toEqual([
      'a',
      0,
      'left',
      [-1, 0.5],
      true,
    ]);
  });

  test.each([
    ['--json', '--depot is needed.'],
    ['--depot a --fast', "Unknown option '--fast'."],
    ['--depot a --seed 1.5', '--seed must be a whole number from 0 to 9, not "1.5".'],
    ['--depot a --tip 6 --tip 1', '--tip must be a number from -5 to 5, not "6".'],
  ])('refuses %s', (line, message) => {
    expect(() => read(line)).toThrow(new UsageError(message));
  });

  test('is the help, aligned and in groups', () => {
    expect(helpOf({ usage: ['gaps try'], about: 'Tries.', options }).split('\n')).toEqual([
      'gaps try',
      '',
      'Tries.',
      '',
      'Options:',
      '  --depot LAT,LON  Where.',
      '  --seed N         Which. Default: 1.',
      '',
      'More:',
      '  --side SIDE      Side. One of left, right. Default: either.',
      '  --tip A-VERY-LONG-PLACEHOLDER',
      '                   Tips. May be repeated.',
      '  --json           Data.',
    ]);
  });
});

test.each(Object.keys(commands))('the help of %s fits 100 columns, and loses no word', (name) => {
  const help = helpOf(commands[name]);
  expect(help.split('\n').filter((line) => line.length > 100)).toEqual([]);
  for (const option of Object.values(commands[name].options))
    expect(help.replace(/\s+/g, ' ')).toContain(option.help);
});

test('the help gives the defaults that GAPS uses', () => {
  const problem = leanProblem(readInstance('two.vrp', Buffer.from(TWO_CUSTOMERS)));
  for (const [name, value] of Object.entries(defaultTuning(problem))) {
    const { help } = commands.solve.options[optionNameOf(name)];
    expect(help.match(/Default: (.*?)(,|\.$)/)[1], name).toBe(String(value));
  }
});

test.each(Object.keys(RELEASED_OPTIONS))('%s takes every released option', (command) => {
  const { values, flags, repeated: lists = [] } = RELEASED_OPTIONS[command];
  const { options } = commands[command];
  for (const name of [...values, ...lists])
    expect(new Arguments([`--${name}`, 'x'], options).text(name), name).toBe('x');
  for (const name of flags)
    expect(new Arguments([`--${name}`], options).get(name), name).toBe(true);
  expect(lists.filter((name) => !options[name].repeats)).toEqual([]);
});

describe('the options of jobs', () => {
  test.each(Object.entries(RELEASED_JOB_OPTIONS))('%s takes its released ones', (job, names) => {
    const given = new Arguments(
      names.map((name) => `--${name}=x`),
      JOB_OPTIONS,
    );
    expect(() => checkJobOptions(job, given)).not.toThrow();
  });

  test('another job’s are refused', () => {
    expect(() => checkJobOptions('gritting', new Arguments(['--tip=1,1'], JOB_OPTIONS))).toThrow(
      '--tip cannot be used with --service gritting.',
    );
  });

  test('none is hidden by another of the same name', () => {
    for (const { options } of Object.values(CLI_JOBS))
      for (const [name, { read }] of Object.entries(options))
        expect(commands.plan.options[name].read, name).toBe(read);
  });
});

describe('docs/command-line.md', () => {
  const page = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
  const namesIn = (text) => new Set(text.match(/(?<=[\s`[]--)[a-z][a-z-]*/g));

  test('names every option, and no other', () => {
    const names = Object.values(commands).flatMap(({ options }) => Object.keys(options));
    expect(namesIn(page)).toEqual(new Set(names));
  });

  test.each(Object.keys(commands))('gives %s only options that it has', (name) => {
    const heading = name === 'gaps' ? 'gaps' : `gaps ${name}`;
    const section = page.split('\n## ').find((text) => text.startsWith(`${heading}\n`));
    expect([...namesIn(section)].filter((own) => !(own in commands[name].options))).toEqual([]);
  });
});
